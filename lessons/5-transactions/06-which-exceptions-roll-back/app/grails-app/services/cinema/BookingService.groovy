package cinema

import grails.gorm.transactions.Transactional

@Transactional
class BookingService {
    void book(String place, String card) throws CardDeclined {
        new Seat(place: place).save(flush: true)
        if (card == 'expired') {
            throw new CardDeclined()
        }
    }
}
