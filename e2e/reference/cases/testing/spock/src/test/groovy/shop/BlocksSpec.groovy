package shop

import spock.lang.*

abstract class Base extends Specification {
    static List calls = []
    def setupSpec() { calls << 'base setupSpec' }
    def setup() { calls << 'base setup' }
    def cleanup() { calls << 'base cleanup' }

    def 'inherited feature'() {
        expect: calls.size() > 0
    }
}

@Title('Blocks')
class BlocksSpec extends Base {
    @Shared int runs = 10
    @Shared List seen = fresh()
    @Subject Checkout checkout = new Checkout()

    private List fresh() { [] }
    def setupSpec() { calls << 'setupSpec'; seen << 'first' }
    def setup() { calls << 'setup'; runs++ }
    def cleanup() { calls << 'cleanup' }

    void 'fixtures run in order'() {
        given:
        def soFar = calls + runs + seen

        expect:
        soFar == []
    }

    void 'fields are new for each feature'() {
        given: 'a basket'
        checkout.add('tea')

        and: 'more'
        def more = 'cake'

        when:
        checkout.add(more)

        then: 'both are there'
        checkout.basket == ['tea', 'cake']
        checkout.basket.size() == old(checkout.basket.size()) + 1

        and:
        checkout.add('a void method is no condition')
        println 'nor is this'

        when:
        checkout.basket.clear()

        then:
        !checkout.basket
    }

    void 'a method that gives null is a condition'() {
        expect:
        checkout.nothing()
    }

    void 'only the top level holds conditions'() {
        expect:
        [1, 2].each { it == 5 }
        if (true) { 1 == 2 }
        for (n in 1..2) { n == 9 }
    }

    void 'an expression in given is no condition'() {
        given:
        1 == 2
    }

    void 'thrown gives the exception'() {
        when:
        def before = 1
        checkout.add('')

        then:
        def e = thrown(IllegalArgumentException)
        e.message == 'no item'
        before == 1

        when:
        checkout.add(null)

        then:
        RuntimeException other = thrown()
        other.message == 'no item'

        when:
        checkout.add('tea')

        then:
        noExceptionThrown()
    }

    void 'nothing thrown'() {
        when: checkout.add('tea')
        then: thrown(IllegalArgumentException)
    }

    void 'something else thrown'() {
        when: checkout.add('')
        then: thrown(IllegalStateException)
    }

    void 'notThrown of that type'() {
        when: checkout.add('')
        then: notThrown(IllegalArgumentException)
    }

    void 'notThrown of another type'() {
        when: checkout.add('')
        then: notThrown(IllegalStateException)
    }

    void 'noExceptionThrown fails'() {
        when: checkout.add('')
        then: noExceptionThrown()
    }

    void 'an exception in when'() {
        when: checkout.add('')
        then: true
    }

    void 'cleanup runs after a failure'() {
        given:
        def opened = 'file'

        expect:
        opened == 'closed'

        cleanup:
        seen << opened
    }

    void 'and was seen'() {
        expect: seen == ['first', 'file']
    }

    @Ignore('not now')
    void 'ignored'() {
        expect: false
    }

    @PendingFeature
    void 'pending'() {
        expect: false
    }

    @PendingFeature
    void 'pending but done'() {
        expect: true
    }
}

@Stepwise
class StepsSpec extends Specification {
    void 'one'() { expect: true }
    void 'two'() { expect: false }
    void 'three'() { expect: true }
}

class BrokenSpec extends Specification {
    def setupSpec() { throw new IllegalStateException('no start') }
    void 'never runs'() { expect: true }
}

@Ignore
class IgnoredSpec extends Specification {
    void 'never runs'() { expect: true }
}
