package bakery

import grails.gorm.transactions.Transactional

@Transactional
class TillService {
    long sell(String item, int amount) {
        new Sale(item: item, amount: amount).save()
        Sale.executeQuery('select sum(amount) from Sale').first()
    }
}
