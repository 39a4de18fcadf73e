package library

import grails.gorm.transactions.Transactional

@Transactional
class ShelfService {
    int add(String title) {
        new Book(title: title).save(flush: true)
        Book.count()
    }
}
