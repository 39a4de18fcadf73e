package shop

import grails.gorm.transactions.Transactional

@Transactional
class ShopService {
    BigDecimal quote(Long id) {
        Book book = Book.get(id)
        book.price -= 2
        book.price
    }
}
