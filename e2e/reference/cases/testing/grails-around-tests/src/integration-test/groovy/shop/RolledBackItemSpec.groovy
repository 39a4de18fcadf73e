package shop

import grails.gorm.transactions.Rollback
import grails.testing.mixin.integration.Integration
import spock.lang.Specification

@Integration
@Rollback
class RolledBackItemSpec extends Specification {
    ItemService itemService

    void setup() {
        new Item(name: 'from setup').save(flush: true)
    }

    void 'a test sees its own row'() {
        when:
        itemService.add('undone')

        then:
        Item.countByName('undone') == 1
    }

    void 'the next one does not'() {
        expect:
        Item.countByName('undone') == 0
    }
}
