package shop

import grails.async.Promises
import grails.gorm.transactions.Transactional

class PurchaseService {
    ReceiptService receiptService

    @Transactional
    void buy(String item) {
        Long id = new Purchase(item: item).save(flush: true).id
        Promises.task {
            receiptService.write(id)
        }
    }
}
