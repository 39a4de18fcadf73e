package auction

import grails.gorm.transactions.Transactional
import org.hibernate.FlushMode

@Transactional
class LotService {
    boolean bid(Long id, int amount) {
        Lot lot = Lot.get(id)
        lot.bid = amount
        lot.save()
    }

    int bidAndCount(Long id, int amount) {
        Lot.get(id).bid = amount
        Lot.countByBidGreaterThan(150)
    }

    boolean wouldAccept(Long id, int amount) {
        Lot.withSession { session ->
            session.hibernateFlushMode = FlushMode.MANUAL
        }
        Lot lot = Lot.get(id)
        lot.bid = amount
        lot.validate()
    }
}
