package shop

import grails.testing.services.ServiceUnitTest
import spock.lang.Specification

class PlainFeeSpec extends Specification implements ServiceUnitTest<FeeService> {
    void 'another specification has the setting of the file'() {
        expect:
        service.fee() == 2
    }
}
