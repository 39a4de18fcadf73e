package shop

import grails.async.Promises
import grails.events.annotation.Publisher
import grails.gorm.transactions.Transactional

class PurchaseService {
    ReceiptService receiptService

    @Transactional
    void buy(String item) {
        Long id = new Purchase(item: item).save(flush: true).id
        Purchase.withSession { it.flush() }
        Promises.task {
            receiptService.write(id)
        }
    }

    @Transactional
    @Publisher('purchased')
    Long gift(String item) {
        new Purchase(item: item).save().id
    }
}
