import groovy.transform.*

@ToString class Plain { String name; Integer age; private String hidden = 'h'; String getUpper() { name?.toUpperCase() } }
@ToString(includeNames = true, ignoreNulls = true, excludes = 'age') class Labelled { String name; Integer age; String city }
@ToString(includeSuper = true, includeFields = true) class Child extends Plain { int rank; private int level = 2 }
@EqualsAndHashCode(includes = ['isbn']) class Book { String isbn; String title }
@EqualsAndHashCode class Flags { boolean on; Long id; String text }
@Canonical class Point { int x; int y = 7 }
@Immutable(copyWith = true) class Route { String name; List<String> stops }
@TupleConstructor @Sortable class Version { int major; int minor; String toString() { "$major.$minor" } }
@InheritConstructors class Failure extends RuntimeException {}
@Singleton class Registry { int count }
class Shelf { @Delegate List<String> titles = []; @Lazy String label = "has ${titles.size()}" }
class Slow { int calls; @Memoized int square(int n) { calls++; n * n } }
record Pair(String left, int right) {}
@Field int total = 1
def grow() { ++total }

show { new Plain(name: 'a') }
show { new Labelled(name: 'a', age: 1) }
show { new Child(name: 'c') }
show { new Book(isbn: '1', title: 'a') == new Book(isbn: '1') }
show { new Book(isbn: '1').hashCode() }
show { new Flags(on: true, id: 5).hashCode() }
show { ([new Book(isbn: '1'), new Book(isbn: '1')] as Set).size() }
show { new Point(1) }
show { new Point(y: 2) }
show { new Point(1, 2) == new Point(1, 2) }
show { [1, 2] as Point }
show { new Route('r', ['a']).copyWith(name: 's') }
show { new Route(name: 'r').name = 'x' }
show { new Route('r', ['a']).stops << 'b' }
show { [new Version(2, 0), new Version(1, 5)].sort() }
show { new Failure('why').message }
show { Registry.instance.count++; Registry.instance.count }
show { def shelf = new Shelf(); shelf.add('a'); [shelf.size(), shelf.label] }
show { new Slow().with { square(2); square(2); calls } }
show { new Pair('a', 1) }
show { new Pair('a', 1).with { [left(), right, it == new Pair('a', 1)] } }
show { grow() }
