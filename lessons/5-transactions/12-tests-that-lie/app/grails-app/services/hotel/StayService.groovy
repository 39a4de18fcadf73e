package hotel

import grails.core.GrailsApplication
import grails.gorm.transactions.Transactional

@Transactional
class StayService {
    GrailsApplication grailsApplication

    Stay book(String guest, int nights) {
        Stay stay = new Stay(guest: guest, nights: nights).save(flush: true)
        if (nights > grailsApplication.config.getProperty('hotel.maxNights', Integer)) {
            throw new IllegalArgumentException('That is too long')
        }
        stay
    }
}
