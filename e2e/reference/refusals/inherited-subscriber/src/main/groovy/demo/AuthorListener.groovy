package demo

import grails.events.annotation.Subscriber

abstract class AuthorListener {

    @Subscriber('signed')
    void onSigned(String name) {
    }
}
