// The JDK and GDK methods that public Grails applications call most, the commonest first.
import java.security.MessageDigest
import java.text.SimpleDateFormat
import java.time.*
import java.util.regex.Pattern

enum Shelf { NEW, SOLD }
class Book { String title; BigDecimal price; Shelf shelf }
class Resource implements Closeable {
    boolean open = true
    void close() { open = false }
}
def books = { [new Book(title: 'Emma', price: 7.50, shelf: Shelf.NEW), new Book(title: 'Dune', price: 12, shelf: Shelf.SOLD)] }
def noon = { new Date(1700049600000L) }

show { def seen = []; [a: 1].each { key, value -> seen << key + value }; seen }
show { books().collect { it.title } }
show { [1.50.toString(), [a: null].toString(), 255.toString(), Integer.toString(255, 16)] }
show { ['abc'.size(), [a: 1].size(), (1..4).size(), new int[2].size()] }
show { books().findAll { it.price > 10 }*.title }
show { ['Emma'.contains('mm'), [1L].contains(1), (1..3).contains(2)] }
show { def list = [1]; [list.add(2), list.add(0, 3), list] }
show { [books().find { it.price > 99 }, 'a12b'.find(/\d+/)] }
show { def map = [:]; [map.get('a'), map.get('b', 2), map, [5].get(0)] }
show { books().sort { it.title }*.title }
show { [noon().format('dd/MM/yyyy HH:mm'), String.format('%05.1f|%-4s|%,d', 2.25, 'a', 1234567)] }
show { [1, null, 'a'].join(', ') }
show { ['a,b,,'.split(',') as List, ' a b'.split() as List, (1..4).split { it > 2 }] }
show { def map = [a: 1]; [map.put('a', 2), map.put('b', 3), map] }
show { [[3, 1].min(), Math.min(4, 100), books().min { it.price }.title] }
show { def list = [5, 0, 'a']; [list.remove(0), list.remove('a'), list, [a: 1].remove('a')] }
show { Shelf.SOLD.name() }
show { books()[0].getProperty('title') }
show { [Shelf.valueOf('NEW'), Long.valueOf('7'), String.valueOf(1.0), BigDecimal.valueOf(2.50d)] }
show { Shelf.valueOf('new') }
show { ' 12 '.toLong() }
show { [Date.parse('yyyy-MM-dd', '2024-02-30'), new SimpleDateFormat('d.M.yy').parse('1.2.03')] }
show { def list = [1]; [list.addAll([2, 3]), list.addAll([]), list] }
show { System.currentTimeMillis() > 0 }
show { [b: 1, a: 2].keySet() }
show { ' a\t\n'.trim() }
show { [''.isEmpty(), [0].isEmpty(), [:].isEmpty()] }
show { def seen = []; ['a', 'b'].eachWithIndex { item, index -> seen << item + index }; seen }
show { 'ÉMMA'.toLowerCase() }
show { [1, 1L, 1.0, 2].unique() }
show { [].first() }
show { def writer = new StringWriter(); writer.write('a'); writer.flush(); writer.close(); writer.toString() }
show { [[0, ''].any(), books().any { it.shelf == Shelf.SOLD }] }
show { ['Emma'.startsWith('Em'), 'Emma'.endsWith('MA'), 'Emma'.equalsIgnoreCase('EMMA')] }
show { books().groupBy { it.shelf }.collectEntries { shelf, found -> [shelf.name(), found*.title] } }
show { ['Emma'.length(), new StringBuilder('ab').length()] }
show { [books().sum { it.price }, [].sum(), ['a', 'b'].sum()] }
show { new IllegalStateException(new IOException('disk')).getMessage() }
show { 'a1b22'.replaceAll(/(\d+)/, '<$1>') }
show { ['ab'.toList(), (1..2).toList()] }
show { [[a: null].containsKey('a'), [a: 1].containsKey("${'a'}")] }
show { [[a: 1, b: 2].values().toList(), Shelf.values().toList()] }
show { 'Emma'.substring(2, 9) }
show { '1.5'.toInteger() }
show { [[1, 2].toArray().length, ['a'].toArray(new String[0]).class.simpleName] }
show { [[3, 9].max(), Math.max(1L, 2), Math.max(1.5, 2.5)] }
show { 'straße'.toUpperCase() }
show { [1, [2, [3] as Set], null].flatten() }
show { [1.0.equals(1.00), 1.equals(1L), 'a'.equals("${'a'}")] }
show { def map = [a: 1]; map.putAll([a: 2, b: 3]); map }
show { ['a.b.c'.replace('.', '$'), 'abc'.replace(a: 'x', c: 'y')] }
show { books()[0].with { title + price } }
show { Integer.parseInt(' 1') }
show { UUID.randomUUID().toString().size() }
show { [new StringBuilder('abcd').delete(1, 3).toString(), 'banana'.count('an'), [1, 2, 1].count(1)] }
show { use(groovy.time.TimeCategory) { noon() + 2.days - 1.hour } }
show { Date.from(Instant.ofEpochSecond(86400)).getTime() }
show { def list = [1], map = [a: 1]; list.clear(); map.clear(); [list, map] }
show { def calendar = Calendar.getInstance(); calendar.setTime(noon()); calendar.set(Calendar.DATE, 1); calendar.getTime() }
show { java.util.stream.Stream.builder().add(1).add(2).build().toList() }
show { ['ab12'.matches(/[a-z]+\d+/), new StringBuilder().append(1).append('a' as char).append(null as String).toString()] }
show { def out = new ByteArrayOutputStream(); [new ByteArrayInputStream('abc'.getBytes('UTF-8')).transferTo(out), out.toString()] }
show { { a, b = 2 -> a * b }.call(4) }
show { ['banana'.indexOf('an'), 'banana'.lastIndexOf('an'), [1, 2, 1].lastIndexOf(1)] }
show { def found = Pattern.compile(/(\d)(\w)/).matcher('a1b'); [found.find(), found.start(), found.group(2)] }
show { (1..4).inject(10) { sum, item -> sum + item } }
show { '  a\n    b'.stripIndent() }
show { def settings = new Properties(); settings.load(new StringReader('a=1\n# note\nb : two')); [settings.getProperty('b'), settings.stringPropertyNames().sort()] }
show { Long.parseLong('9000000000') }
show { Arrays.asList(1, 2) }
show { LocalDate.now().year > 2000 }
show { [books()[0].hasProperty('title')?.name, books()[0].hasProperty('isbn')] }
show { TimeZone.getTimeZone('GMT+2').getID() }
show { def items = [1, 2].iterator(); [items.next(), items.hasNext(), 'a'.next()] }
show { def list = [1, 2, 3]; list.removeAll { it > 2 }; list.removeAll([1]); list }
show { [a: 1].entrySet().collect { [it.getKey(), it.getValue()] } }
show { LocalDate.of(2024, 1, 2).query { it.dayOfYear } }
show { [[1, 2].reverse(), 'abc'.reverse(), 'abc'.take(2), [1, 2].take(5), [1, 2].drop(1), [1, 2].init()] }
show { ['Emma'.hashCode(), [1, 'a'].hashCode(), 1.5.hashCode()] }
show { [6.and(3), 6.or(1), true.and(false), 7.div(2), 7.intdiv(2)] }
show { noon().clearTime() }
show { def list = [1]; list.putAt(2, 3); [list.getAt(-1), list] }
show { [[1, 2, 3].intersect([3, 2]), ['a', 1, 'bb'].grep(String), [0, 1].grep()] }
show { [new ByteArrayInputStream('é'.bytes).getText('UTF-8'), new StringReader('a').getText()] }

show { def reader = new BufferedReader(new StringReader('ab\nc')); [reader.read(), reader.readLine()] }
show { [1, 2, 3].stream().filter { it > 1 }.map { it * 2 }.toList() }
show { new String(Base64.decoder.decode(Base64.encoder.encode('hi'.bytes))) }
show { [URLEncoder.encode('a b&c', 'UTF-8'), URLDecoder.decode('a+b%26', 'UTF-8'), Integer.decode('0x1F')] }
show { ['1.5'.isNumber(), '1.5'.isLong(), '15'.isInteger(), 'a b,c'.tokenize(' ,')] }
show { [noon().before(noon() + 1), noon().after(noon())] }
show { def text = new StringWriter(); new IOException('disk').printStackTrace(new PrintWriter(text)); text.toString().readLines()[0] }
show { def seen = []; [1, 2].forEach { seen << it }; [a: 1].forEach { key, value -> seen << key }; seen }
show { [Book.getName(), Book.getDeclaredField('title').getType(), Number.isAssignableFrom(Long), Book.isInstance('a')] }
show { def out = new ByteArrayOutputStream(); out.withWriter('UTF-8') { it << 'é' }; out.size() }
show { new ByteArrayInputStream('a\nb'.bytes).withReader { it.readLines() } }
show { new ByteArrayInputStream('ab'.bytes).withStream { it.read() } }
show { def resource = new Resource(); [resource.withCloseable { it.open }, resource.open] }
show { java.util.stream.Stream.generate { 7 }.limit(2).toList() }
show { java.util.concurrent.TimeUnit.MINUTES.convert(2, java.util.concurrent.TimeUnit.HOURS) }
show { sleep(1) }
show { def text = new StringWriter(); def settings = new Properties(); settings.a = 'x=y'; settings.store(text, 'Shop'); text.toString().readLines().findAll { !(it =~ /\d\d:/) } }
show { [Locale.CANADA_FRENCH.toLanguageTag(), Locale.getDefault(), Locale.GERMANY.getDisplayName()] }
show { [2.9.longValue(), 2.9.intValue(), Boolean.TRUE.booleanValue(), '1.5'.toFloat(), Double.parseDouble('1e3')] }
show { def map = [a: 1]; [map.putIfAbsent('a', 2), map.putIfAbsent('b', 3), map.computeIfAbsent('c') { 4 }, map] }
show { def target = [0, 0, 0]; Collections.copy(target, [1, 2]); target }
show { [Integer.compare(1, 2), Comparator.reverseOrder().compare(1, 2)] }
show { [MessageDigest.getInstance('MD5').digest('a'.bytes).encodeHex().toString(), 'a'.sha256()] }
show { books()[0].dump().replaceAll(/@\w+/, '') }
show { [ZoneId.of('UTC').getId(), System.getenv('NO_SUCH_VARIABLE'), System.nanoTime() instanceof Long] }
show { [LocalDate.of(2024, 3, 1).minusDays(1), LocalDate.of(2024, 2, 28).plusDays(2), Instant.EPOCH.plusSeconds(61)] }
show { def bytes = new byte[3]; new Random(1).nextBytes(bytes); bytes.toList() }
show { def failure = new IOException(); failure.addSuppressed(new Error('too')); [failure.suppressed*.message, failure.getStackTrace().length > 0] }
show { 'a\tb'.expand(4) }
show { [Class.forName('java.lang.String'), Book.newInstance(title: 'Emma').title] }
show { [Collections.singleton(1), Collections.synchronizedSet([2] as Set), Collections.emptyList()] }
show { [new URI('https://example.org/a/b?c=1').getPath(), 'https://example.org/a?b'.toURL().getFile()] }
