package library

import grails.gorm.transactions.NotTransactional
import grails.gorm.transactions.Transactional

@Transactional
abstract class Desk {
    boolean inherited() {
        Probe.inTransaction()
    }

    @NotTransactional
    boolean optedOut() {
        Probe.inTransaction()
    }
}
