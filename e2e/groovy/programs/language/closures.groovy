class Builder {
    List calls = []
    String name = 'delegate'
    def methodMissing(String method, args) { calls << "$method$args".toString() }
    def shared() { 'delegate' }
}

class Owner {
    String name = 'owner'
    def shared() { 'owner' }
    def onlyMine() { 'mine' }
    def run(int strategy, Closure pick) { pick.rehydrate(new Builder(), this, this).tap { resolveStrategy = strategy }() }
    def nested() { new Builder().with { [1].collect { [name, shared(), owner instanceof Closure] } } }
}

class Dynamic {
    Map stored = [:]
    def propertyMissing(String key) { stored[key] ?: "no $key".toString() }
    void propertyMissing(String key, value) { stored[key] = value }
    static $static_methodMissing(String method, args) { "static $method".toString() }
}

class Shouting {
    static String shout(String self) { self.toUpperCase() }
}

show { new Owner().run(Closure.OWNER_FIRST) { [name, shared()] } }
show { new Owner().run(Closure.DELEGATE_FIRST) { [name, shared()] } }
show { new Owner().run(Closure.OWNER_FIRST) { title 'x', size: 1 } }
show { new Owner().run(Closure.DELEGATE_FIRST) { onlyMine() } }
show { new Owner().run(Closure.OWNER_ONLY) { calls } }
show { new Owner().run(Closure.DELEGATE_ONLY) { nothing } }
show { new Owner().nested() }
show { [a: 1].with { b = a + 1; it } }
show { 'text'.with { toUpperCase() + length() } }
show { ({ a, b = 2 -> a + b })(1) }
show { ({ a, b -> a + b })([1, 2]) }
show { ({ it })() }
show { ({ Object... all -> all.size() })(1, 2) }
show { ({ a, b, c -> a + b + c }).curry('a').rcurry('c')('b') }
show { (({ it + 1 }) >> { it * 2 })(1) }
show { ({ a, b -> }).maximumNumberOfParameters }
show { def fib; fib = { n -> n < 2 ? n : fib(n - 1) + fib(n - 2) }.memoize(); fib(40) }
show { def sum; sum = { n, total -> n ? sum.trampoline(n - 1, total + n) : total }.trampoline(); sum(5000, 0) }
show { def all = []; for (i in 1..2) { def copy = i; all << { [i, copy] } }; all*.call() }
show { [1, 2].collect { if (it == 1) return 'one'; 'other' } }
show { [1].collect { if (it > 1) 'big' } }
show { ({ 1 } as java.util.concurrent.Callable).call() }
show { [compare: { a, b -> b <=> a }].asType(Comparator).with { rule -> [1, 2].toSorted(rule) } }
show { def f = null; f() }
show { [1, 2].collect(n -> n * 2) }
show { def d = new Dynamic(); d.a = 1; [d.a, d.b] }
show { Dynamic.anything() }
show { use(Shouting) { 'a'.shout() } }
show { 'a'.shout() }
show { Owner.metaClass.twice = { -> name * 2 }; new Owner().twice() }
show { Owner.metaClass.static.make = { new Owner(name: it) }; Owner.make('x').name }
show { def one = new Owner(); one.metaClass.shared = { -> 'patched' }; [one.shared(), new Owner().shared()] }
show { Integer.metaClass.getDozen = { delegate * 12 }; 2.dozen }
show { new Expando(n: 1, next: { n + 1 }).next() }
