package store

import grails.gorm.transactions.Transactional

@Transactional
class WarehouseService {
    void ship(String item) {
        if (item == 'piano') {
            throw new IllegalStateException('Out of stock')
        }
        new Shipment(item: item).save()
    }
}
