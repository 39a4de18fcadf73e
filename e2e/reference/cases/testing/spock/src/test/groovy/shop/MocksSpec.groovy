package shop

import spock.lang.Specification

class MocksSpec extends Specification {
    Mailer mailer = Mock()
    def prices = Stub(Prices)
    def checkout = new Checkout(mailer: mailer, prices: prices, basket: ['tea', 'cake'])

    void 'what a mock answers'() {
        given:
        def mock = Mock(Prices)

        expect:
        [mailer.up, mailer.queued(), mailer.status('1'), mailer.recipients(), mock.currency, mock.count(), "$mock"] == []
    }

    void 'what a stub answers'() {
        given:
        Mailer stub = Stub()

        expect:
        [stub.up, stub.status('1'), stub.recipients(), prices.priceOf('x'), prices.cheapest(), prices.count(), "$stub"] == []
    }

    void 'stubbing'() {
        given:
        prices.priceOf('tea') >> 2
        prices.priceOf(_) >> { String item -> item.size() }
        prices.currency >> 'GBP'
        prices.join('a', 'b') >> 'both'
        mailer.queued() >>> [1, 2] >> { throw new IllegalStateException('down') } >> 9
        mailer.status(_) >> { args -> "status of ${args[0]}" }

        expect:
        checkout.total() == 6
        prices.priceOf('tea') instanceof BigDecimal
        prices.currency == 'GBP'
        prices.join('a', 'b') == 'both'
        mailer.status('7') == 'status of 7'
        [mailer.queued(), mailer.queued()] == [1, 2]

        when:
        mailer.queued()

        then:
        thrown(IllegalStateException)
        [mailer.queued(), mailer.queued()] == [9, 9]
    }

    void 'stubbing at creation'() {
        given:
        checkout.prices = Stub(Prices) { priceOf(_) >> 4 }
        checkout.mailer = Mock(Mailer) {
            2 * send('ann', _)
        }

        expect:
        checkout.total() == 8
        checkout.finish('ann')
    }

    void 'constraints on arguments'() {
        when:
        6.times { mailer.send('ann', "text $it") }

        then:
        1 * mailer.send('ann', 'text 0')
        1 * mailer.send(!null, { it.endsWith('1') })
        1 * mailer.send(_ as String, !'text 3')
        1 * mailer.send(*_)
        (1..2) * mailer./s.nd/(_, _)
        (_..1) * mailer._
        0 * _
    }

    void 'then wins over given'() {
        given:
        mailer.queued() >> 5

        when:
        def queued = mailer.queued()

        then:
        1 * mailer.queued()
        queued == 0
        mailer.queued() == 5
    }

    void 'too few'() {
        when: checkout.finish('ann')
        then: (3.._) * mailer.send('ann', _)
    }

    void 'other arguments'() {
        when: checkout.finish('ann')
        then: 1 * mailer.send('bob', _) >> null
    }

    void 'too many'() {
        when: checkout.finish('ann')
        then: 1 * mailer.send(_, _)
    }

    void 'too many, though the code swallows it'() {
        when:
        try { checkout.finish('ann') } catch (Throwable ignored) {}

        then:
        0 * _._
    }

    void 'too few, declared first'() {
        given: 1 * mailer.up >> true
        expect: true
    }

    void 'in order'() {
        when: checkout.finish('ann')
        then: 1 * mailer.send(_, 'Bought tea')
        then: 1 * mailer.send(_, 'Bought cake')
    }

    void 'out of order'() {
        when: checkout.finish('ann')
        then: 1 * mailer.send(_, 'Bought cake')
        then: 1 * mailer.send(_, 'Bought tea')
    }

    void 'a stub cannot count'() {
        when: checkout.total()
        then: 2 * prices.priceOf(_)
    }

    void 'interactions in a helper'() {
        when: checkout.finish('ann')
        then: interaction { sends(2) }
    }

    void 'interactions in with'() {
        when:
        checkout.finish('ann')

        then:
        with(mailer) {
            2 * send('ann', _)
        }
    }

    void 'a method that the type lacks'() {
        when: mailer.nope()
        then: thrown(MissingMethodException)
    }

    void 'a shift that is no interaction'() {
        expect: (8 >> 1) == 2 * Math.abs(2)
    }

    private void sends(int times) {
        times * mailer.send(*_)
    }
}
