import { GroovyCollection, GroovyList, GroovySet, listOf, setOf } from '../../model/collections.ts';
import type { Groovy } from '../../model/groovy.ts';
import { KeyTable } from '../../model/key-table.ts';
import { checkCollectionSize } from '../../model/limits.ts';
import { GroovyMap } from '../../model/map.ts';
import { GroovyRange } from '../../model/range.ts';
import { andThen, type Eventually, mapInOrder, settle, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { implement, nothing } from '../implement.ts';
import { areEqual, javaEquals } from '../objects/equality.ts';
import {
  checkResizable,
  checkWritable,
  elementsOf,
  filter,
  indexWhere,
  not,
  type Predicate,
  testOf,
} from '../objects/iteration.ts';
import { contains, memberOf, similar } from './similar.ts';
import { replaceItems } from './sorting.ts';

// What lists and sets can both do to themselves.

/** Refuses a change to a range, or to a collection that was made read-only. */
export function writable(self: Value, groovy: Groovy): GroovyList | GroovySet {
  if (self instanceof GroovyCollection) checkWritable(self, groovy);
  if (self instanceof GroovyList || self instanceof GroovySet) return self;
  throw groovy.error(types.UnsupportedOperationException, null);
}

function add(self: Value, item: Value, groovy: Groovy): Eventually<boolean> {
  const target = writable(self, groovy);
  groovy.spend(1);
  if (target instanceof GroovySet) return target.add(item, groovy);
  checkResizable(target, groovy);
  checkCollectionSize(target.items.push(item));
  return true;
}

function addAll(self: Value, items: readonly Value[], groovy: Groovy): Eventually<boolean> {
  return andThen(
    mapInOrder(items, (item) => add(self, item, groovy)),
    (added) => added.includes(true),
  );
}

function* removeWhere(self: Value, holds: Predicate, groovy: Groovy): Task<boolean> {
  const target = writable(self, groovy);
  const { size } = target;
  groovy.spend(size);
  if (target instanceof GroovyList) {
    const kept = yield* filter([...target.items], not(holds));
    if (kept.length < size) checkResizable(target, groovy, 'remove');
    replaceItems(target, kept, groovy);
  } else for (const item of yield* filter(target.items, holds)) yield* settle(target.remove(item, groovy));
  return target.size !== size;
}

function* removeFirst(self: Value, wanted: Value, groovy: Groovy): Task<boolean> {
  const target = writable(self, groovy);
  if (target instanceof GroovySet) return yield* settle(target.remove(wanted, groovy));
  const index = yield* indexWhere(target.items, (item) => javaEquals(wanted, item, groovy), groovy);
  if (index >= 0) checkResizable(target, groovy);
  return index >= 0 && target.items.splice(index, 1).length > 0;
}

/** A read-only copy, or a read-only view that shares the items. */
export function readOnly<T extends GroovyCollection | GroovyMap>(container: T): T {
  container.isReadOnly = true;
  return container;
}

export function viewOf(source: Value, groovy: Groovy): Value {
  if (source instanceof GroovyMap) return readOnly(new GroovyMap(source.type, source.table));
  if (source instanceof GroovySet) return readOnly(new GroovySet(source.type, source.table));
  if (source instanceof GroovyList) return readOnly(new GroovyList(source.items));
  if (source instanceof GroovyRange) return source;
  throw groovy.error(types.NullPointerException, null);
}

implement<GroovyCollection>(types.Collection)({
  'add(Object)': (self, [item], groovy) => add(self, item, groovy),
  'leftShift(Object)': (self, [item], groovy) => andThen(add(self, item, groovy), () => self),
  'addAll(Iterable)': (self, [items], groovy) => addAll(self, items, groovy),
  'addAll(Iterator)': (self, [source], groovy) =>
    andThen(elementsOf(source, groovy), (items) => addAll(self, items, groovy)),
  'addAll(Object...)': (self, items, groovy) => addAll(self, items, groovy),
  'remove|removeElement(Object)': (self, [item], groovy) => removeFirst(self, item, groovy),
  'removeAll(Collection)': (self, [items], groovy) =>
    removeWhere(self, (item) => contains(items, item, groovy), groovy),
  'removeAll(Object...)': (self, items, groovy) => removeWhere(self, memberOf(items, groovy), groovy),
  'removeAll(Closure)': (self, [closure], groovy) => removeWhere(self, testOf(closure, groovy), groovy),
  'removeIf(Predicate)': (self, [test], groovy) => removeWhere(self, testOf(test, groovy), groovy),
  'retainAll(Collection)': (self, [items], groovy) =>
    removeWhere(
      self,
      not((item) => contains(items, item, groovy)),
      groovy,
    ),
  'retainAll(Closure)': (self, [closure], groovy) => removeWhere(self, not(testOf(closure, groovy)), groovy),
  'clear()': (self, _, groovy) => {
    if (self.size > 0) checkResizable(self, groovy);
    return nothing(removeWhere(self, () => true, groovy));
  },
  'equals(Object)': (self, [other], groovy) => areEqual(self, other, groovy),
  'getAt(String)': (self, [name], groovy) =>
    andThen(
      mapInOrder(
        self.items.filter((item) => item !== null),
        (item) => groovy.getProperty(item, name),
      ),
      listOf,
    ),
  'clone()': (self, _, groovy) =>
    self instanceof GroovySet
      ? setOf(
          self.items,
          groovy,
          new GroovySet(self.type, new KeyTable(self.table.order, self.table.comparison)),
        )
      : new GroovyList([...self.items], self instanceof GroovyList ? self.type : types.ArrayList),
  'asImmutable()': (self, _, groovy) =>
    andThen(similar(self, [...self.items], groovy), (copy) => viewOf(copy, groovy)),
  'asUnmodifiable()': (self, _, groovy) => viewOf(self, groovy),
  'asSynchronized()': (self) => self,
});
