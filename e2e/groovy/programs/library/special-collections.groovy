def fixed = { Arrays.asList(3, 1, 2) }
show { fixed().add(4) }
show { fixed() << 4 }
show { fixed().remove(0) }
show { fixed().removeAll { it > 1 } }
show { fixed().removeAll { it > 9 } }
show { fixed().clear() }
show { fixed().pop() }
show { Arrays.asList(1, 1).unique() }
show { fixed().iterator().tap { next() }.remove() }
show { def list = fixed(); list[3] = 4 }
show { def list = fixed(); list[0] = 4; list.set(1, 5); list.sort() }
show { (fixed() + 4) << 5 }
show { fixed().findAll { it > 1 } << 5 }
show { String[] names = ['a', 'b']; Arrays.asList(names)[0] = 'c'; names.toList() }

show { def queue = new PriorityQueue(); queue.addAll([5, 1, 4, 2, 3]); [queue.toString(), queue.peek(), queue.poll(), queue.toList()] }
show { def queue = new PriorityQueue([5, 9, 1, 4, 2, 3]); [queue.toList(), queue.remove(2), queue.toList(), queue.remove()] }
show { def queue = new PriorityQueue({ a, b -> b.size() <=> a.size() } as Comparator); queue << 'a' << 'ccc'; queue.offer('bb'); (1..4).collect { queue.poll() } }
show { def queue = new PriorityQueue(4, Comparator.reverseOrder()); queue.addAll(1..7); queue.removeIf { it % 3 == 0 }; queue.toList() }
show { def queue = new PriorityQueue([2, 1]); queue.clear(); [queue.size(), queue ? 'some' : 'none'] }
show { new PriorityQueue().add(null) }
show { new PriorityQueue().remove() }

show { Math.max(1, 2.5) }
show { Math.min(2.5, 1L) }
show { Math.max(1, 2.5d) }
show { Math.max(1f, 2) }
show { Math.max(2.5, 1.5d) }
show { Math.max(2.5, 1.5f) }
show { Math.max(1G, 2) }
show { Math.abs(-1.5f) }
show { Math.abs(-1.5) }
