package hotel

import grails.core.GrailsApplication
import grails.gorm.transactions.Rollback
import grails.testing.mixin.integration.Integration
import spock.lang.Specification

@Integration
@Rollback
class StayServiceSpec extends Specification {
    StayService stayService
    GrailsApplication grailsApplication

    void 'a refused stay leaves no row'() {
        when:
        stayService.book('Bo', 30)

        then:
        thrown(IllegalArgumentException)
        Stay.countByGuest('Bo') == 0
    }

    void 'the limit is a setting'() {
        given:
        grailsApplication.config.hotel.maxNights = 2

        when:
        stayService.book('Cy', 3)

        then:
        thrown(IllegalArgumentException)
    }

    void 'a week can be booked'() {
        expect:
        stayService.book('Di', 7).id
    }
}
