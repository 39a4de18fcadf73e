package store

import grails.gorm.transactions.Transactional

@Transactional
class PurchaseService {
    WarehouseService warehouseService

    void buy(String item, String card) {
        new Purchase(item: item).save(flush: true)
        if (card == 'expired') {
            throw new IllegalStateException('Card declined')
        }
        warehouseService.ship(item)
    }
}
