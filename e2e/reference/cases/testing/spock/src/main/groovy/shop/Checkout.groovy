package shop

import groovy.transform.Canonical

interface Mailer {
    void send(String to, String text)
    boolean isUp()
    int queued()
    String status(String id)
    List<String> recipients()
    def anything()
}

class Prices {
    String currency = 'EUR'
    Prices(String source) { throw new IllegalStateException('a mock never runs this') }
    BigDecimal priceOf(String item) { 10.0 }
    Item cheapest() { null }
    Long count() { 7 }
    String join(String... parts) { parts.join() }
}

@Canonical
class Item {
    String name
    int amount
}

enum Size { SMALL, LARGE }

class Checkout {
    Mailer mailer
    Prices prices
    List<String> basket = []

    void add(String item) {
        if (!item) throw new IllegalArgumentException('no item')
        basket << item
    }

    BigDecimal total() { basket.sum(0) { prices.priceOf(it) } }
    def nothing() { null }
    String toString() { "a checkout of $basket" }
    void finish(String to) { basket.each { mailer.send(to, "Bought $it") } }
}
