import { GroovyList } from '../../model/collections.ts';
import type { Groovy } from '../../model/groovy.ts';
import { KeyTable } from '../../model/key-table.ts';
import { checkCollectionSize } from '../../model/limits.ts';
import { libraryClass } from '../../model/registry.ts';
import { andThen, mapInOrder, settle, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { implement, implementStatics, nothing } from '../implement.ts';
import { javaEquals } from '../objects/equality.ts';
import { filter, indexWhere, not, testOf } from '../objects/iteration.ts';

const priorityQueueClass = libraryClass('java.util.PriorityQueue', { interfaces: [types.Queue] });
const NATURAL_ORDER = new KeyTable('sorted');

/** A binary heap laid out as Java's is, since iterating and printing show that layout. */
class PriorityQueue extends GroovyList {
  // A change that is not listed below would break the heap, so it is refused as unsupported.
  override isDetached = true;

  constructor(
    items: Value[],
    private readonly comparator: Value = null,
  ) {
    super(items, priorityQueueClass);
  }

  *add(item: Value, groovy: Groovy): Task<boolean> {
    if (item === null) throw groovy.error(types.NullPointerException, null);
    checkCollectionSize(this.items.push(item));
    yield* this.siftUp(this.size - 1, groovy);
    return true;
  }

  *removeAt(index: number, groovy: Groovy): Task<Value> {
    const removed = this.items[index] ?? null;
    const last = this.items.pop() ?? null;
    if (index >= this.size) return removed;
    this.items[index] = last;
    if ((yield* this.siftDown(index, groovy)) === index) yield* this.siftUp(index, groovy);
    return removed;
  }

  *heapify(groovy: Groovy): Task<this> {
    for (let index = (this.size >> 1) - 1; index >= 0; index--) yield* this.siftDown(index, groovy);
    return this;
  }

  private *siftUp(start: number, groovy: Groovy): Task<void> {
    for (let index = start; index > 0; index = (index - 1) >> 1) {
      if ((yield* this.compare(index, (index - 1) >> 1, groovy)) >= 0) return;
      this.swap(index, (index - 1) >> 1);
    }
  }

  /** Gives the index at which the item came to rest. */
  private *siftDown(start: number, groovy: Groovy): Task<number> {
    let index = start;
    for (let child = 2 * index + 1; child < this.size; child = 2 * index + 1) {
      if (child + 1 < this.size && (yield* this.compare(child, child + 1, groovy)) > 0) child++;
      if ((yield* this.compare(index, child, groovy)) <= 0) break;
      this.swap(index, child);
      index = child;
    }
    return index;
  }

  private *compare(first: number, second: number, groovy: Groovy): Task<number> {
    const [left, right] = [this.items[first] ?? null, this.items[second] ?? null];
    if (this.comparator === null) return yield* settle(NATURAL_ORDER.compare(left, right, groovy));
    return Number(yield* settle(groovy.call(this.comparator, [left, right])));
  }

  private swap(first: number, second: number): void {
    [this.items[first], this.items[second]] = [this.items[second] ?? null, this.items[first] ?? null];
  }
}

implementStatics(priorityQueueClass)({
  'new(int?)': () => new PriorityQueue([]),
  'new(Comparator)': (_, [comparator]) => new PriorityQueue([], comparator),
  'new(int, Comparator)': (_, [, comparator]) => new PriorityQueue([], comparator),
  'new(Collection)': (_, [items], groovy) => new PriorityQueue(items).heapify(groovy),
});

implement<PriorityQueue>(priorityQueueClass)({
  'add|offer(Object)': (self, [item], groovy) => self.add(item, groovy),
  'leftShift(Object)': (self, [item], groovy) => andThen(self.add(item, groovy), () => self),
  'addAll(Iterable)': (self, [items], groovy) =>
    andThen(
      mapInOrder(items, (item) => self.add(item, groovy)),
      () => items.length > 0,
    ),
  'poll()': (self, _, groovy) => self.removeAt(0, groovy),
  'remove()': (self, _, groovy) => {
    if (self.size === 0) throw groovy.error(types.NoSuchElementException, null);
    return self.removeAt(0, groovy);
  },
  'remove(Object)': function* (self, [wanted], groovy) {
    const index = yield* indexWhere(self.items, (item) => javaEquals(wanted, item, groovy), groovy);
    if (index >= 0) yield* self.removeAt(index, groovy);
    return index >= 0;
  },
  'removeIf(Predicate)': function* (self, [test], groovy) {
    const { size } = self;
    self.items = yield* filter(self.items, not(testOf(test, groovy)));
    return (yield* self.heapify(groovy)).size < size;
  },
  'clear()': (self) => nothing((self.items = [])),
});
