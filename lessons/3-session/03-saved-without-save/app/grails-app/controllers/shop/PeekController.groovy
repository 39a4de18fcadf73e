package shop

import grails.gorm.transactions.Transactional

@Transactional
class PeekController {
    def dirty(Long id) {
        Book book = Book.get(id)
        book.price = 10.00
        render "Dirty: ${book.isDirty()}, in $book.dirtyPropertyNames. Stored price: ${book.getPersistentValue('price')}"
        book.discard()
    }

    def read(Long id) {
        Book book = Book.read(id)
        book.price = 10.00
        render "$book.title for $book.price"
    }
}
