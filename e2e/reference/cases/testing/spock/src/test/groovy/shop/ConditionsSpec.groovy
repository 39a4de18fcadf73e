package shop

import spock.lang.Specification

/** Nearly all of these fail, to show how Spock draws each kind of condition. */
class ConditionsSpec extends Specification {
    int n = 2
    String name = 'tea'
    String empty = ''
    Item missing
    def item = new Item('tea', 2)
    def list = [1, 2]
    def map = [a: 1, b: 2]
    Size size = Size.LARGE

    void 'picture 1'() {
        expect: n + 1 == 5
    }

    void 'picture 2'() {
        expect: name == 'teapot'
    }

    void 'picture 3'() {
        expect: name.toUpperCase() == 'TEE'
    }

    void 'picture 4'() {
        expect: "$name time" == 'tea\ttime'
    }

    void 'picture 5'() {
        expect: item == new Item('tea', 3)
    }

    void 'picture 6'() {
        expect: item.name.size() > n * 2
    }

    void 'picture 7'() {
        expect: list[0] == 2 && list.size() == 2
    }

    void 'picture 8'() {
        expect: list.contains(9) || n < 0
    }

    void 'picture 9'() {
        expect: !list
    }

    void 'picture 10'() {
        expect: list*.toString() == ['1']
    }

    void 'picture 11'() {
        expect: map.a == map['b']
    }

    void 'picture 12'() {
        expect: map == [a: 1, b: 3]
    }

    void 'picture 13'() {
        expect: n == '2'
    }

    void 'picture 14'() {
        expect: list as Set == [2, 3] as Set
    }

    void 'picture 15'() {
        expect: name instanceof Integer
    }

    void 'picture 16'() {
        expect: Math.max(n, 1) == 1
    }

    void 'picture 17'() {
        expect: Size.SMALL == size
    }

    void 'picture 18'() {
        expect: empty
    }

    void 'picture 19'() {
        expect: missing?.name
    }

    void 'picture 20'() {
        expect: n in [5, 6]
    }

    void 'picture 21'() {
        expect: name ==~ /c.*/
    }

    void 'picture 22'() {
        expect: list.every { it > 1 }
    }

    void 'picture 23'() {
        expect: (n > 1 ? name : 'x') == null
    }

    void 'picture 24'() {
        expect: -n > 0
    }

    void 'picture 25'() {
        expect: Integer.MAX_VALUE < n
    }

    void 'picture 26'() {
        expect: item.class == String
    }

    void 'picture 27'() {
        expect: 1.50 + n == 3
    }

    void 'picture 28'() {
        expect: [n, 1] == (1..n)
    }

    void 'picture 29'() {
        expect: missing.name == 'x'
    }

    void 'picture 30'() {
        expect: list.get(7) == 1
    }

    void 'picture 31'() {
        expect: false
    }

    void 'picture 32'() {
        expect: list.collect { it * 2 }
            .sum() == 7
    }

    void 'assert in a closure'() {
        expect: list.each { assert it < 2 }
    }

    void 'assert with a message'() {
        given: assert n == 3 : "n is $n"
    }

    void 'assert in a helper'() {
        expect: isLarge(n)
    }

    private void isLarge(int value) {
        assert value > 10
    }

    void 'with passes'() {
        expect:
        with(item) {
            name == 'tea'
            amount == 2
        }
    }

    void 'with fails'() {
        expect:
        with(item) {
            name == 'tea'
            amount == 3
        }
    }

    void 'with null'() {
        expect: with(missing) { name == 'tea' }
    }

    void 'verifyAll with one failure'() {
        expect:
        verifyAll(item) {
            amount == 3
            name == 'tea'
        }
    }

    void 'verifyAll with two'() {
        expect:
        verifyAll {
            n == 3
            n == 4
        }
    }
}
