import groovy.transform.*

interface Shape {
    BigDecimal area()
    default String label() { "area ${area()}" }
}

abstract class Base implements Shape {
    static int made = 0
    protected String name = 'base'
    Base() { made++ }
    Base(String name) { this(); this.name = name }
    String describe() { "$name: ${label()}" }
}

class Square extends Base {
    final BigDecimal side
    Square(side = 1) { super('square'); this.side = side }
    BigDecimal area() { side ** 2 }
    String describe() { super.describe().toUpperCase() }
}

class Account {
    String owner
    int balance
    boolean open
    Boolean frozen
    List<String> log = []
    private secret = 's'
    void setBalance(int amount) { log << 'setter'; balance = amount }
    String getSummary() { "$owner/$balance" }
    void direct() { balance = 1; this.balance = 2 }
    void inClosure() { [3].each { balance = it } }
    String toString() { summary }
}

class Money implements Comparable<Money> {
    int cents
    Money plus(Money other) { new Money(cents: cents + other.cents) }
    Money negative() { new Money(cents: -cents) }
    int compareTo(Money other) { cents <=> other.cents }
    boolean asBoolean() { cents != 0 }
    def getAt(int digit) { "$cents"[digit] }
    def call(factor) { cents * factor }
    String toString() { "${cents}c" }
}

class Outer {
    String name = 'outer'
    static String hello() { 'hello' }
    class Inner { String both() { "$name ${hello()}" } }
    static class Nested { String toString() { hello() } }
    def inner() { new Inner() }
    def counter(int start) {
        new Iterator() {
            boolean hasNext() { start < 3 }
            def next() { "$name${start++}".toString() }
        }
    }
}

class Overloads {
    String of(Object value) { 'object' }
    String of(String value) { 'string' }
    String of(long value) { 'long' }
    String of(List value) { 'list' }
    String of(String first, int... rest) { "varargs $rest" }
    String named(Map options = [:], String text, int times = 1) { "$options $text $times" }
    String byId(Long id) { "id $id" }
    String count(int n) { "count $n" }
}

show { new Square(1.5).describe() }
show { new Square().area() }
show { Base.made }
show { new Square().side = 2 }
show { new Square(1, 2) }
show { new Square() instanceof Shape }
show { Square.superclass }
show { Square.name }
show { new Account(owner: 'Ann', balance: 5).log }
show { new Account().with { [balance, open, frozen, isOpen()] } }
show { new Account().tap { direct() }.log }
show { new Account().tap { inClosure() }.log }
show { def a = new Account(); a.@balance = 4; a.log }
show { new Account().secret }
show { new Account(ownr: 'x') }
show { new Account().summary = 'x' }
show { new Account(balance: 'many') }
show { new Account(balance: 2.9).balance }
show { new Account(owner: 12).owner }
show { new Account().isFrozen() }
show { new Account('Ann') }
show { new Account(owner: 'A')['owner'] }
show { def p = 'owner'; new Account(owner: 'A')."$p" }
show { new Account().properties.keySet().sort() }
show { new Account().hasProperty('owner').type }
show { new Account().hasProperty('nope') }
show { new Account().respondsTo('direct').size() }
show { Account.direct() }
show { Account.owner }
show { [owner: 'Bo'] as Account }
show { Account a = [owner: 'Cy']; a }
show { Account a = 'text' }
show { new Account() < new Account() }
show { new Account().missing(1, 'a', [1], null) }
show { new Money(cents: 1) + new Money(cents: 2) }
show { -new Money(cents: 1) }
show { new Money(cents: 1) == new Money(cents: 1) }
show { new Money(cents: 1).equals(new Money(cents: 1)) }
show { new Money() ?: 'none' }
show { new Money(cents: 42)[1] }
show { new Money(cents: 2)(3) }
show { [new Money(cents: 2), new Money(cents: 1)].with { [max(), sum(), sort()] } }
show { new Money() == 'text' }
show { new Money() - 1 }
show { new Outer().inner().both() }
show { new Outer.Nested() }
show { new Outer().counter(1).toList() }
show { Outer.Nested.name }
def o = new Overloads()
show { o.of('a') }
show { o.of("${1}") }
show { o.of(1) }
show { o.of(1.5) }
show { o.of([1]) }
show { o.of(null) }
show { o.of('a', 1, 2) }
show { o.named('t') }
show { o.named('t', 2) }
show { o.named('t', a: 1) }
show { o.byId(1) }
show { o.byId('1') }
show { o.byId() }
show { o.count(1L) }
show { o.count(null) }
show { o.count(1.0) }
show { o.of(*['a', 1]) }
show { o.&of(1) }

class Vault {
    private int coins = 3
    def direct() { coins }
    def throughClosure() { [1].collect { coins } }
}
class BigVault extends Vault {}

show { [new Vault().throughClosure(), new BigVault().direct()] }
show { new BigVault().throughClosure() }
