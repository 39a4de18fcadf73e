package demo

import grails.gorm.transactions.Transactional

@Transactional
class GormClassService extends Desk {

    String step() {
        state()
    }

    String overridden() {
        "${state()} then ${super.overridden()}"
    }
}
