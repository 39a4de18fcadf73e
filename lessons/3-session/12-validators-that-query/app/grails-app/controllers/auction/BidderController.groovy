package auction

import grails.gorm.transactions.Transactional

class BidderController {
    @Transactional
    def rename(String name) {
        Bidder.depths.clear()
        Bidder.first().name = name
        try {
            Bidder.withSession { session -> session.flush() }
        } finally {
            render "The validator ran at the depths $Bidder.depths"
        }
    }
}
