package shop

import grails.gorm.transactions.Transactional

@Transactional
class LoyaltyService {
    @Transactional(noRollbackFor = IllegalArgumentException)
    void award(String name) {
        Card card = Card.findByHolder(name)
        if (!card) {
            throw new IllegalArgumentException('no card')
        }
        card.points += 10
    }
}
