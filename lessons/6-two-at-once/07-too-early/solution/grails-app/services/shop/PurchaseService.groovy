package shop

import grails.events.annotation.Publisher
import grails.gorm.transactions.Transactional

class PurchaseService {
    @Transactional
    @Publisher('purchased')
    Long buy(String item) {
        new Purchase(item: item).save().id
    }

    @Transactional
    @Publisher('purchased')
    Long gift(String item) {
        new Purchase(item: item).save().id
    }
}
