def classify(value) {
    switch (value) {
        case null: 'null'; break
        case 0:
        case 1: 'bit'; break
        case 2..9: 'digit'; break
        case ~/a+/: 'letters'; break
        case String: 'text'; break
        case { it < 0 }: 'negative'; break
        default: 'other'
    }
}

def attempt(Closure work) {
    def steps = []
    try {
        steps << work()
        return steps
    } catch (IllegalStateException | ArithmeticException e) {
        steps << e.class.simpleName
    } catch (e) {
        steps << "other $e.message".toString()
    } finally {
        steps << 'finally'
    }
}

class Refused extends RuntimeException {
    int code
    Refused(String message, int code, Throwable cause = null) { super(message, cause); this.code = code }
}

class Door implements AutoCloseable {
    List log
    void close() { log << 'closed' }
}

show { [null, 0, 5, 'aa', 'b', -1, 10].collect { classify(it) } }
show { switch (3) { case 1, 2 -> 'low'; case 3 -> { 'three' }; default -> 'high' } }
show { def size = switch ('b') { case 'a': yield 1; default: yield 2 }; size }
show { def seen = []; outer: for (i in 1..3) { for (j in 1..3) { if (j == 2) continue outer; if (i == 3) break outer; seen << [i, j] } }; seen }
show { def n = 0; do { n++ } while (n < 0); n }
show { def seen = []; for (int i = 0, j = 3; i < j; i++, j--) seen << i + j; seen }
show { def seen = []; for (entry in [a: 1]) seen << entry.key; for (String s : 'xy') seen << s; seen }
show { attempt { 1 } }
show { attempt { 1 / 0 } }
show { attempt { throw new IOException('io') } }
show { attempt { assert false } }
show { attempt { throw new Error('fatal') } }
show { try { throw new Refused('no', 4, new Exception('why')) } catch (Refused e) { [e.code, e.cause.message, e.toString()] } }
show { new RuntimeException(new IllegalStateException('inner')).message }
show { new Exception().message }
show { throw null }
show { def log = []; try (def door = new Door(log: log)) { log << 'used' }; log }
show { try { 1 } finally { 2 } }
show { new Exception().stackTrace.find { it.fileName == 'control-flow.groovy' }.lineNumber }
show { [0, 0.0, '', [], [:], null, 'a', [0], -1, new Object[0]].collect { it ? 1 : 0 } }
show { def (a, b, c) = [1, 2]; [a, b, c] }
show { def (int a, String b) = [1.5, 2]; [a, b] }
show { def a = 1, b = 2; (a, b) = [b, a]; [a, b] }
show { def a = 0; a ?= 5; a }
show { def a = null; a?.b?.c }
show { def a = null; a?.b.c }
show { def a = null; a?[0] }
show { def n = 0; null?.foo(n++); n }
show { def i = 0; [i++, i++, --i] }
show { 1 !in [2] && 1 !instanceof String }
show { def l = [1]; [l === l, l === [1]] }
show { true && 'a' }
show { undefinedName }
show { undefinedMethod(1) }
show { shared = 5; binding.variables.shared }
show { def order = []; def m = [:]; m[order << 'key' ? 'k' : ''] = order << 'value'; order }
