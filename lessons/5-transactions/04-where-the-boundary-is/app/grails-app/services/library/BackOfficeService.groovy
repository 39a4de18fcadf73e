package library

import grails.gorm.transactions.Transactional

class BackOfficeService {
    @Transactional
    boolean annotated() {
        Probe.inTransaction()
    }
}
