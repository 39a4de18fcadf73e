package shop

import grails.testing.services.ServiceUnitTest
import spock.lang.Specification

class ChangedFeeSpec extends Specification implements ServiceUnitTest<FeeService> {
    Closure doWithConfig() {
        return { config -> config.shop.fee = 5 }
    }

    void 'doWithConfig sets it'() {
        expect:
        service.fee() == 5
        service.itemService == null
    }

    void 'a test changes it'() {
        when:
        config.shop.fee = 7

        then:
        service.fee() == 7
    }

    void 'the next test still has the change'() {
        expect:
        service.fee() == 7
    }
}
