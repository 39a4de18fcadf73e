package shop

import grails.gorm.transactions.Transactional

@Transactional
class CheckoutService {
    LoyaltyService loyaltyService

    void buy(String name, String item) {
        def sale = new Purchase(buyer: name, item: item)
        try {
            loyaltyService.award(name)
        } catch (IllegalArgumentException e) {
            log.warn "No points: $e.message"
        }
        sale.save(flush: true)
    }
}
