import groovy.json.JsonOutput
import groovy.time.TimeCategory
import java.util.concurrent.atomic.AtomicInteger

class Secretive { String shown = 'a'; private String hidden = 'b'; static String shared = 'c' }
class Node { String name; List<Node> children = []; Node parent }
def untilMidnight = { Date date -> date.clone().clearTime() == date }

show { String.valueOf(1..2) }
show { '' + (1..2) }
show { [1..2].toString() }
show { "${[1..2]}".toString() }
show { [1..2].join() }
show { JsonOutput.toJson(new Secretive()).contains('hidden') }
show { new Secretive().properties.keySet().sort() }
show { use(TimeCategory) { [1.day.ago, 1.day.from.now, 1.month.ago, 1.month.from.now, 1.hour.ago].collect { [it.class.name, untilMidnight(it)] } } }
show { def m = new HashMap(); ('a'..'l').each { m[it * 2] = 0 }; m.keySet() }
show { new AtomicInteger(1).with { incrementAndGet(); addAndGet(2) } }
show { Objects.hash(1, 'a') }
show { Objects.requireNonNull(null, 'needed') }
show { [1, 2].iterator().collect { it } }
show { [3, 1, 2].toSorted { -it }.head() }
show { [1, 2, 3].inits() }
show { [[1, 2], [3]].sum() }
show { [1, 2, 3].reverse().withIndex().collectEntries() }
show { ['a': 1].every { it.value } }
show { [1, 2].with { first() + last() } }
show { [1, 2, 2].count(2) }
show { [b: 1, a: 2].toSorted { it.key } }
show { [1, 2, 3].sum { it * 1.5 }.round(1) }
show { [1, 2].toListString() }
show { ([1, 2] as Set).intersect([2]) }
show { ([1, 2] as Set) - [1] }
show { [2, 1].toSet().first() }
show { [1, 2].asList().is(null) }
show { [a: 1].values() + [2] }
show { [a: 1].values().first() }
show { [a: 1].keySet().join(',') }
show { [a: 1].keySet() == ['a'] as Set }
show { [a: 1].values() == [1] }
show { [a: 1].values()[0] }
show { 'abc'.md5() }
show { 'abc'.sha256() }
show { 'a'.chars }
show { 'abc'.each { } }
show { 'a-b'.split('-').first() }
show { 'a-b'.split('-').join('+') }
show { 'a-b'.split('-').contains('a') }
show { 'a b'.split(' ')*.capitalize() }
show { 'a'.isEmpty() }
show { 'ab'.toSet() }
show { 'abc'.sum() }
show { 'a'.lines().count() }
show { new StringJoiner(',').add('a').add('b').toString() }
show { java.util.stream.IntStream.range(0, 3).sum() }
show { 12.345.toString().toBigDecimal().scale() }
show { 5.toString().padLeft(3, '0') }
show { 1234.5.intValue() }
show { Boolean.TRUE }
show { Boolean.parseBoolean('TRUE') }
show { 10.power(2) }
show { 7 / 2 * 2 }
show { (0.1 + 0.2) * 10 }
show { 5.compareTo(5.0) }
show { Integer.valueOf('') }
show { Long.parseLong('1.0') }
show { new Properties().with { setProperty('a', 'b'); getProperty('a') } }
show { EnumSet.noneOf(java.time.DayOfWeek) }
show { new Node(name: 'a').with { children << new Node(name: 'b', parent: it); children.parent.name } }
show { Secretive.declaredFields.findAll { !it.synthetic }*.name }
show { String.package.name }
show { Secretive.simpleName.uncapitalize() }
show { new Secretive().metaClass.properties*.name.sort() }
show { java.util.concurrent.TimeUnit.HOURS.toMinutes(2) }
println 1..2
println([1..2])
