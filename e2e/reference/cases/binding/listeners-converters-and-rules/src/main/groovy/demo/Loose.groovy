package demo

import grails.validation.Validateable

class Loose implements Validateable {
    def untyped
    String locked

    static constraints = {
        locked bindable: false
    }
}
