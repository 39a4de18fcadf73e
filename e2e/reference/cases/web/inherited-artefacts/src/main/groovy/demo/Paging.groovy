package demo

import grails.validation.Validateable

abstract class Paging implements Validateable {
    Integer max

    static constraints = {
        max max: 10
    }
}
