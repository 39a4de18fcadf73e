package demo

import grails.gorm.transactions.Transactional

abstract class GormDesk extends Desk {

    @Transactional(readOnly = true)
    String inherited() {
        state()
    }
}
