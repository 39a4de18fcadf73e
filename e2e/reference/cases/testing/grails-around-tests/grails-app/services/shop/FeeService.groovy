package shop

import grails.core.GrailsApplication

class FeeService {
    GrailsApplication grailsApplication
    ItemService itemService

    int fee() {
        grailsApplication.config.getProperty('shop.fee', Integer)
    }
}
