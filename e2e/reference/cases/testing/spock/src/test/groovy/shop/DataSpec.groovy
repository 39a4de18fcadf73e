package shop

import spock.lang.*

class DataSpec extends Specification {
    @Shared def sizes = [1, 2]
    static final String TEA = 'tea'
    def basket = []

    void 'a table'() {
        expect:
        Math.max(a, b) == c

        where:
        a | b || c
        1 | 3 || 3
        7 | 4 || 4
        0 | a + 1 || 1
    }

    @Unroll
    void '#item.name times #item.amount has #name.size() letters'() {
        given:
        basket << item

        expect:
        basket.size() == 1

        where: 'there are items'
        item                | _
        new Item(TEA, 1)    | _
        new Item('cake', 2) | _

        and:
        name = item.name
    }

    @Unroll('#featureName, row #iterationIndex: #text')
    void 'a pattern'(String text, long size) {
        expect:
        text.size() == size

        where:
        text << ['a', 'bb']
        size << sizes
    }

    void 'several from one pipe'() {
        expect:
        a < b

        where:
        [a, _, b] << [[1, 'x', 2], [3, 'y', 4]]
        map = [key: a]
        nothing = null
    }

    void 'only assignments'() {
        expect: a == 1
        where: a = 1
    }

    void 'two tables'() {
        expect:
        a + b == c

        where:
        a | b
        1 | 2
        3 | 4
        __
        c | _
        3 | _
        7 | _
    }

    void 'a pipe runs short'() {
        expect: a
        where:
        a << [1, 2]
        b << [1]
    }

    void 'no data'() {
        expect: a
        where: a << []
    }

    void 'a cell throws'() {
        expect: a
        where: a << [1.intdiv(0)]
    }

    void 'an unknown #variable'() {
        expect: a
        where: a << [1]
    }
}
