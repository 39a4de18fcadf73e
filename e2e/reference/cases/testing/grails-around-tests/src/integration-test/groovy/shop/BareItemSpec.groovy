package shop

import grails.testing.mixin.integration.Integration
import spock.lang.Specification

@Integration
class BareItemSpec extends Specification {
    ItemService itemService

    void 'there is no session'() {
        when:
        Item.count()

        then:
        thrown(RuntimeException)
    }

    void 'a service commits'() {
        expect:
        itemService.add('kept').id
    }
}
