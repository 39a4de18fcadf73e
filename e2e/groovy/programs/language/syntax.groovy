package shop.checks

import java.util.concurrent.ConcurrentHashMap as Cache
import java.util.function.*
import static java.lang.Math.*
import static java.util.Collections.emptyList as none

sealed interface Event permits Opened {}
final class Opened implements Event {}

@interface Audited {
    String value() default 'all'
    int[] levels() default [1, 2]
}

@Audited(value = 'some', levels = [3])
class Box<T extends Comparable<T>> {
    public static final int LIMIT = 3, FLOOR = -1
    Map<String, List<Map<String, ? extends Number>>> nested = new HashMap<>()
    private T[] items
    def 'a name with spaces'() { 'spaces' }
    synchronized <R> R apply(Function<T, R> change, T value) throws IOException { change.apply(value) }
    String toString() { this.class.name }
}

def echo(Object... all) { all.toList() }

show { new Box() }
show { new Box().'a name with spaces'() }
show { new Box<String>().apply({ it * 2 }, 'a') }
show { Box.FLOOR }
show { new Cache().getClass() }
show { max(PI, 3d) }
show { none() }
show { Box.isAnnotationPresent(Audited) }
show { echo 1, a: 2, b: 3 }
show { echo(1) { 2 }.size() }
show { echo !true }
show { echo class: 1, default: 2, in: 3 }
show { echo 1 + 2, 3 }
show { echo([1, 2,]) }
show { [if: 1].if }
show { 1_000 + 0x1_0 }
show { 1.e }
show { .5 + 1 }
show { 8 / 2 / 2 }
show { def a = 8, b = 2; a / b / b }
show { 2 ** 3 ** 2 }
show { 1 + 2 << 1 }
show { !'a' in ['a'] }
show { 1..2 + 1 }
show { 256 >> 2 >>> 1 }
show { true ? 1 : false ? 2 : 3 }
show { null ?: null ?: 3 }
show { 1 + '1' as Integer }
show { (Integer) 1 + 1 }
show { def (x, y) = [1, 2]; x < y == true }
show { var n = 1; n <<= 2; n **= 2; n }
show { new int[]{1, 2}.sum() }
show { Supplier<String> s = () -> 'x'; s.get() }
show { def unused; BiFunction f = (int a, int b) -> { a * b }; f.apply(2, 3) }
show { ['1'].collect(Integer::parseInt) }
show { ['a'].collect(StringBuilder::new)*.length() }
show { /a\/b\d$/ }
show { def n = 1; /${n}\.$n/.toString() }
show { $/a/b$$ $/ \n/$ }
show { '\u0041\101\t\$' }
show { "a\"${'b' + "${'}'}"}".toString() }
show { def m = [k: 'v']; "$m.k() ${m.k}.x \$m".size() }
show { "${}".toString() }
show { "${def t = 2; t * 2}".toString() }
show { '''a'b''' }
show { def as = 1, in = 2, trait = 3, record = 4; as + in + trait + record }
show {
    def total = [1, 2, 3]
        // A comment does not end the chain.
        .collect { it * 2 }
        ?.sum()
    def label = total > 5
        && total < 20
        ? 'middle'
        : 'edge'
    def sum = 1 +
        2
    -3
    [total, label, sum]
}
show {
    if (false) 'a'; else if (false) 'b'
    else
    {
        'c'
    }
}
