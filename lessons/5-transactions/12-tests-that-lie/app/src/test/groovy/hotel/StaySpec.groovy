package hotel

import grails.testing.gorm.DomainUnitTest
import spock.lang.Specification

class StaySpec extends Specification implements DomainUnitTest<Stay> {
    void 'a stubbed save accepts a stay with no guest'() {
        given:
        Stay stay = new Stay(nights: 2)
        stay.metaClass.save = { -> stay }

        expect:
        stay.save()
        !stay.validate()
    }
}
