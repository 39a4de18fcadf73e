package theatre

import grails.gorm.transactions.Transactional

@Transactional
class BookingService {
    void book(Long id, int seats) {
        Performance performance = Performance.lock(id)
        performance.seatsLeft -= seats
    }
}
