show { [a: 1].b }
show { [a: 1].class }
show { [a: 1].size }
show { [a: 1].empty }
show { [:] }
show { [1: 'a', (1 + 1): 'b', 'c d': 3, null: 4, true: 5].keySet()*.getClass()*.simpleName }
show { [1: 'a'][1L] }
show { [a: 1] + [a: 2, b: 3] }
show { [a: 1] + null }
show { [a: 1, b: 2] - [a: 1] }
show { [a: 1] << [b: 2] }
show { [*: [a: 1], b: 2] }
show { [a: 1] == [a: 1L] }
show { [a: 1, b: 2] == [b: 2, a: 1] }
show { 'a' in [a: 0] }
show { def m = [:]; m.get('a', 1); m }
show { [a: null].getOrDefault('a', 1) }
show { [a: 1, b: 2].subMap(['a', 'z']) }
show { [a: 1].toString() }
show { [a: 1].entrySet().toString() }
show { [a: 1].keySet() }
show { [a: 1].values().toList() }
show { [a: 1].values().sum() }
show { [a: 2, b: 1].values().sort() }
show { [a: 1].keySet()[0] }
show { [a: 1].hashCode() }
show { [a: 1, b: 2].collect { k, v -> k + v } }
show { [a: 1].collect { it.key } }
show { [a: 1, b: 2].findAll { it.value > 1 } }
show { [a: 1, b: 2].find { k, v -> v > 1 }.toString() }
show { [a: 1, b: 2].groupBy { it.value % 2 } }
show { [a: 2, b: 1].sort { it.value } }
show { [b: 1, a: 2].sort() }
show { [a: 1, b: 2].sort { x, y -> y.value <=> x.value } }
show { [a: 1, b: 2].max { it.value }.key }
show { [a: 1].any { k, v -> v } }
show { [a: 1, b: 2].inject(0) { sum, k, v -> sum + v } }
show { [a: 1, b: 2].count { k, v -> v > 1 } }
show { [a: 1, b: 2].take(1) }
show { [a: 1]*.key }
show { [a: 1].collectEntries { k, v -> [k.toUpperCase(), v] } }
show { def seen = []; [a: 1].eachWithIndex { k, v, i -> seen << [k, v, i] }; seen }
show { [a: 1].first() }
show { def m = [:].withDefault { [] }; m.a << 1; m['b']; m }
show { def m = [:].withDefault { 0 }; m.a++; m.a += 2; m }
show { def m = [:]; m.a++ }
show { def m = [:]; m.a.b = 1 }
show { def m = [:]; m.computeIfAbsent('a') { [] } << 1; m.merge('n', 1) { a, b -> a + b }; m }
show { def m = [a: 1, b: 2]; m.each { k, v -> m.remove(k) } }
show { def m = [a: 1, b: 2]; m.keySet().remove('a'); m }
show { def m = [a: 1, b: 2]; m.entrySet().removeIf { it.value > 1 }; m }
show { def m = [a: 1]; m.each { it.value = 5 }; m }
show { [f: { it + 1 }].f(1) }
show { def m = [:]; m[[1, 2]] = 'x'; m[[1, 2]] }
show { [a: 1].asImmutable().b = 2 }
show { new HashMap([name: 1, title: 2, author: 3, id: 4, version: 5, dateCreated: 6]) }
show { def m = new HashMap(); [100L, 7L, 33L, 1L << 40].each { m[it] = 0 }; m.keySet() }
show { [z: 1, a: 2] as HashMap }
show { [z: 1, a: 2] as TreeMap }
show { new TreeMap([1: 'a', 5: 'b']).floorKey(3) }
show { new java.util.concurrent.ConcurrentHashMap([one: 1, two: 2, three: 3]) }
show { [1.5, 2.25, 0.1d].toSet() }
show { [constructor: 1, __proto__: 2, prototype: 3] }
show { [:].constructor }
show { [:].__proto__ }
show { def m = [:]; m.__proto__ = [polluted: 1]; [m, [:].polluted] }
show { 'a'.constructor }
show { [1].__proto__ }
show { 1.prototype }
show { 'a'.constructor() }
show { String.prototype }
show { new Object().__proto__ = 1 }
show { new Expando().__proto__ }
show { new groovy.json.JsonSlurper().parseText('{"__proto__": {"a": 1}}').__proto__ }
show { 'a'.valueOf(1) }
show { [].hasOwnProperty('length') }
