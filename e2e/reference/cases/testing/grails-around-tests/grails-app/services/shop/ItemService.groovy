package shop

import grails.gorm.transactions.Transactional

@Transactional
class ItemService {
    Item add(String name) {
        new Item(name: name).save(flush: true)
    }
}
