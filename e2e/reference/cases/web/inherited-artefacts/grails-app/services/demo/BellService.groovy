package demo

import grails.gorm.transactions.Transactional

@Transactional
class BellService implements Keeping {

    def grailsApplication

    void ring(String name) {
        grailsApplication.mainContext.publishEvent(new Rung(name))
    }
}
