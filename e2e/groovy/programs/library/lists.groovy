show { [1, 2, 3][5] }
show { [1, 2, 3][-5] }
show { [1, 2, 3].get(5) }
show { [1, 2, 3][1..-1] }
show { [1, 2, 3][-1..0] }
show { [1, 2, 3][0..5] }
show { [1][1..-1] }
show { [1, 2, 3][0..<0] }
show { [1, 2, 3][0, 2] }
show { [1, 2, 3][1..<-1] }
show { def l = []; l[2] = 1; l }
show { def l = [1, 2, 3]; l[0..1] = [9]; l }
show { [].first() }
show { [].last() }
show { [].head() }
show { [].tail() }
show { [].pop() }
show { [1, 2].pop() }
show { def l = [1]; l.push(2); l }
show { [].sum() }
show { [].max() }
show { [].find() }
show { [].inject { a, b -> a } }
show { [1, 2] + [3] }
show { [1] + null }
show { [1, 2, 1] - 1 }
show { [1, 2L, 3] - [2] }
show { [1] * 2 }
show { [1, 2] << [3] }
show { [1L].contains(1) }
show { 1 in [1L] }
show { [1] == [1L] }
show { [1].equals([1L]) }
show { [1, 2] == ([1, 2] as Set) }
show { [1, 2] == (1..2) }
show { def l = [5, 6, 7]; l.remove(1); l }
show { def l = [5L, 6L]; l.remove(5L); l }
show { [1, 2, 3].intersect([3, 1]) }
show { [1, 2, 3, 4].intersect([4, 2, 9, 8, 7]) }
show { [1, 2].disjoint([3]) }
show { [1, 2].containsAll([1]) }
show { [1, 2].hashCode() }
show { [3, null, 1].sort() }
show { ['b', 'A', 'a'].sort { it.toLowerCase() } }
show { [1, 3, 2].sort { a, b -> b <=> a } }
show { [1, 3, 2].sort { -it } }
show { def l = [2, 1]; l.sort(false); l }
show { [2, 1].toSorted() }
show { [[n: 1, s: 'b'], [n: 1, s: 'a']].sort { a, b -> a.n <=> b.n ?: a.s <=> b.s } }
show { [[2, 1], [1, 2], [1, 1]].sort() }
show { [1, 1L, 1.0, 2].unique() }
show { ['a', 'A', 'b'].unique { it.toLowerCase() } }
show { ['aa', 'b'].max { it.size() } }
show { [1, null, 3].min() }
show { [[n: null], [n: 1]].min { it.n } }
show { ['b', 'a'].sort(Comparator.reverseOrder()) }
show { ['bb', 'a'].sort(Comparator.comparing { it.size() }) }
show { (1..3).sort { -it } }
show { [1, 2, 3].groupBy { it % 2 } }
show { [1, 2, 3, 4].groupBy({ it % 2 }, { it > 2 }) }
show { ['a', 'b', 'a'].countBy { it } }
show { [1, 2].collectEntries { [it, it * 2] } }
show { [1, 2].collectEntries { [(it): it] } }
show { [1, 2].collectEntries { it > 1 ? [it, 1] : [:] } }
show { [1, 2].collectMany { [it, it] } }
show { [1, 2].collectMany { null } }
show { [1, [2, [3, null]]].flatten() }
show { [1, 2, 3].collate(2) }
show { [[1, 2], [3, 4]].transpose() }
show { [[1, 2], ['a', 'b']].combinations() }
show { [1, 2, 3].split { it > 1 } }
show { ['a', 'b'].withIndex().collect { s, i -> s + i } }
show { ['a'].indexed(1) }
show { [1, 2, 3].inject(10) { a, b -> a + b } }
show { [1.5, 2].sum() }
show { ['a', 'b'].sum() }
show { [1, null].sum() }
show { [1, 2].sum(0) { it * 2 } }
show { [1, 2].average() }
show { [1, 2, 3].findResults { it > 1 ? it : null } }
show { [1, 2].findResult { null } }
show { [0, 1, '', 'a', null].findAll() }
show { [1, 'a'].grep(String) }
show { [1, 2].count { it > 1 } }
show { [1, 2, 3].takeWhile { it < 3 } }
show { [1, 2].findIndexOf { it == 2 } }
show { [1, null, [a: 1]].join('-') }
show { [1, 2].indices }
show { [1, 2, 3].permutations() }
show { [1, 2].each { it } }
show { [1, 2, 3].subList(1, 2) }
show { [[a: 1], null, [a: 2]].a }
show { [[a: 1], null]*.a }
show { [[a: [[b: 1]]]].a.b }
show { ['a']*.toUpperCase() }
show { null*.a }
show { ['a'].size }
show { [].size }
show { [1].empty }
show { [0, *[1, 2]] }
show { null.collect { it } }
show { null.findAll { it } }
show { null.find { it } }
show { null.any { it } }
show { null.size() }
show { null.toString() }
show { null.sum() }
show { null[0] }
show { 5.collect { it } }
show { def l = [1, 2, 3]; l.each { l.remove((Object) it) }; l }
show { def l = [1, 2, 3]; for (x in l) { if (x == 2) l.remove((Object) x) }; l }
show { def l = [1]; l.each { l << 2 } }
show { def l = [1, 2, 3]; def i = l.iterator(); while (i.hasNext()) { if (i.next() < 3) i.remove() }; l }
show { def l = [1, 2]; l.removeAll { it > 1 }; l }
show { def l = [1]; l.addAll(null) }
show { [1].asImmutable() << 2 }
show { List.of(1).add(2) }
show { Collections.emptyList() + 1 }
show { def l = [].withDefault { it * 2 }; l[2]; l }
show { [1, 2].shuffled(new Random(1)) }
show { [1, 1] as Set }
show { ['b', 'a', 'zebra', 'Apple'].toSet() }
show { new HashSet([100, 3, 17, -1]) }
show { [3, 1] as SortedSet }
show { ([1, 2] as Set) + 3 }
show { ([1, 2] as Set).collect { 0 } }
show { ([1, 2] as Set).findAll { it > 1 } }
show { ([2, 1] as Set).sort() }
show { ([1, 2] as Set)[0] }
show { ([1, 2] as Set).take(1) }
show { ([1, 2] as Set) == ([2, 1] as Set) }
show { ([1] as Set).add(1) }
show { Set s = [1, 1]; s }
show { List l = [1] as Set; l }
show { String[] a = ['a']; a }
show { [1, 2] as long[] }
show { new int[2] }
show { [1].toArray() }
show { new LinkedList([1, 2]).poll() }
show { def s = new Stack(); s.push(1); s.push(2); s.pop() }
show { ([3, 1] as int[]).sum() }
show { List l = 'a,b'.split(','); l }
show { 1..3 }
show { 1..<3 }
show { 3..1 }
show { (1..<1).size() }
show { (1<..3).toList() }
show { ('a'..'c').toList() }
show { (1..10).step(4) }
show { (1..3).reverse() }
show { (3..1).from }
show { 2.5 in (1..3) }
show { 2L in (1..3) }
show { (1..3).contains(2L) }
show { (1L..2L).toList() }
show { (1.5..3).toList() }
show { (0..-1).toList() }
show { (1..3) + 4 }
show { (1..1000000000).size() }
show { (1..null) }
show { (1..3) << 4 }
show { [3, 1, 2].stream().filter { it > 1 }.map { it * 2 }.sorted().toList() }
show { ['a', 'b'].stream().map(String::toUpperCase).collect(java.util.stream.Collectors.joining(',')) }
show { [1].stream().filter(n -> n > 1).findFirst() }
show { Optional.of(1).map { it + 1 }.orElse(0) }
show { [1, 2].stream().reduce(0, Integer::sum) }
