import { isInstance } from '../../model/class-of.ts';
import type { Closure } from '../../model/closure.ts';
import {
  GroovyArray,
  GroovyCollection,
  GroovyList,
  GroovySet,
  listOf,
  setOf,
} from '../../model/collections.ts';
import { anyArray } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { MapEntry } from '../../model/key-table.ts';
import { checkCollectionSize, checkStringLength } from '../../model/limits.ts';
import { GroovyMap } from '../../model/map.ts';
import { intValue } from '../../model/numbers.ts';
import { andThen, type Eventually, mapInOrder, orElse, settle, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { counted, implement, nothing } from '../implement.ts';
import { arrayOf } from '../objects/casts.ts';
import { areEqual } from '../objects/equality.ts';
import {
  cursorOver,
  drain,
  elementsOf,
  filter,
  type GroovyIterator,
  indexWhere,
  iterate,
  leadingRun,
  iteratorClass,
  not,
  type Predicate,
} from '../objects/iteration.ts';
import { textOf } from '../objects/text.ts';
import { makeRange } from './range-making.ts';
import { contains, memberOf, putEntries, sameKind, similar } from './similar.ts';
import { tupleOf } from './tuples.ts';

// What lists, sets, arrays and iterators can all do without changing.

type OnItems<Args> = (items: Value[], args: Args, groovy: Groovy, self: Value) => Eventually<Value>;

function onItems<Args>(body: OnItems<Args>): (self: Value, args: Args, groovy: Groovy) => Eventually<Value> {
  return (self, args, groovy) =>
    andThen(elementsOf(self, groovy), (items) => body(items, args, groovy, self));
}

function* sum(
  self: Value,
  initial: Value | undefined,
  closure: Closure | undefined,
  groovy: Groovy,
): Task<Value> {
  let total = initial;
  for (const item of yield* iterate(self, groovy)) {
    const term = closure ? yield* groovy.call(closure, [item]) : item;
    if (typeof total === 'number' && typeof term === 'number') total = (total + term) | 0;
    else total = total === undefined ? term : yield* groovy.invoke(total, 'plus', [term]);
  }
  return total ?? null;
}

function* end(self: Value, name: string, groovy: Groovy): Task<Value> {
  const items =
    self instanceof GroovyList
      ? self.items
      : name === 'last'
        ? yield* elementsOf(self, groovy)
        : yield* drain(yield* cursorOver(self, groovy), groovy, 1);
  const item = items.at(name === 'last' ? -1 : 0);
  if (item !== undefined) return item;
  const kind = self instanceof GroovyArray ? 'array' : isInstance(self, types.List) ? 'List' : 'Iterable';
  throw groovy.error(types.NoSuchElementException, `Cannot access ${name}() element from an empty ${kind}`);
}

function* without(self: Value, name: 'tail' | 'init', groovy: Groovy): Task<Value> {
  const items = yield* elementsOf(self, groovy);
  if (items.length === 0)
    throw groovy.error(
      types.NoSuchElementException,
      `Cannot access ${name}() for an empty ${name === 'tail' ? 'iterable' : 'List'}`,
    );
  return yield* settle(sameKind(self, name === 'tail' ? items.slice(1) : items.slice(0, -1), groovy));
}

implement(
  types.Iterable,
  types.Iterator,
  types.Map,
  anyArray,
)({
  'size()': (self, _, groovy) =>
    self instanceof GroovyCollection || self instanceof GroovyMap
      ? self.size
      : andThen(elementsOf(self, groovy), (items) => items.length),
  'take(int)': function* (self, [count], groovy) {
    return yield* settle(
      sameKind(self, yield* drain(yield* cursorOver(self, groovy), groovy, count), groovy),
    );
  },
  'drop(int)': onItems((items, [count], groovy, self) =>
    sameKind(self, items.slice(Math.max(count, 0)), groovy),
  ),
  'takeWhile(Closure)': onItems((items, [closure], groovy, self) =>
    andThen(leadingRun(items, closure, groovy), (count) => sameKind(self, items.slice(0, count), groovy)),
  ),
  'dropWhile(Closure)': onItems((items, [closure], groovy, self) =>
    andThen(leadingRun(items, closure, groovy), (count) => sameKind(self, items.slice(count), groovy)),
  ),
});

implement(
  types.Iterable,
  types.Iterator,
  anyArray,
)({
  'toList()': onItems(listOf),
  'toSet()': onItems((items, _, groovy) => setOf(items, groovy, new GroovySet(types.HashSet))),
  'join(String | null?)': onItems(function* (items, [separator], groovy) {
    const texts = yield* settle(mapInOrder(items, (item) => textOf(item, groovy)));
    checkStringLength(texts.reduce((length, text) => length + text.length + (separator?.length ?? 0), 0));
    return counted(texts.join(separator ?? ''), groovy);
  }),
  'sum(Closure?)': (self, [closure], groovy) => sum(self, undefined, closure, groovy),
  'sum(Object, Closure?)': (self, [initial, closure], groovy) => sum(self, initial, closure, groovy),
  'average(Closure?)': onItems(function* (items, [closure], groovy) {
    if (items.length === 0) throw groovy.error(types.NoSuchElementException, null);
    return yield* groovy.invoke(yield* sum(listOf(items), undefined, closure, groovy), 'div', [items.length]);
  }),
  'count(Object)': onItems((items, [wanted], groovy) =>
    andThen(
      filter(items, (item) => areEqual(item, wanted, groovy)),
      (found) => found.length,
    ),
  ),
  'takeRight(int)': onItems((items, [count], groovy, self) =>
    sameKind(self, count > 0 ? items.slice(-count) : [], groovy),
  ),
  'dropRight(int)': onItems((items, [count], groovy, self) =>
    sameKind(self, count > 0 ? items.slice(0, -count) : items, groovy),
  ),
  'tail()': (self, _, groovy) => without(self, 'tail', groovy),
  'init()': (self, _, groovy) => without(self, 'init', groovy),
  'withIndex(int?)': onItems((items, [offset = 0]) =>
    listOf(items.map((item, index) => tupleOf([item, index + offset]))),
  ),
  'indexed(int?)': onItems((items, [offset = 0], groovy) =>
    putEntries(
      new GroovyMap(),
      items.map((item, index) => new MapEntry(index + offset, item)),
      groovy,
    ),
  ),
});

function minus(items: Value[], removed: Value[], groovy: Groovy, self: Value): Eventually<Value> {
  return andThen(filter(items, not(memberOf(removed, groovy))), (kept) => combined(self, kept, groovy));
}

function combined(self: Value, items: Value[], groovy: Groovy): Eventually<Value> {
  if (self instanceof GroovySet && self.type === types.HashSet)
    return setOf(items, groovy, new GroovySet(types.HashSet));
  return self instanceof GroovyArray
    ? arrayOf(items, self.componentType, groovy)
    : similar(self, items, groovy);
}

implement(
  types.Iterable,
  anyArray,
)({
  'first|head()': (self, _, groovy) => end(self, 'first', groovy),
  'last()': (self, _, groovy) => end(self, 'last', groovy),
  'isEmpty()': (self, _, groovy) => andThen(groovy.dispatch(self, 'size'), (size) => size === 0),
  'asList()': (self, _, groovy) =>
    isInstance(self, types.List) ? self : andThen(elementsOf(self, groovy), listOf),
  'contains|isCase(Object)': (self, [wanted], groovy) =>
    self instanceof GroovyArray
      ? memberOf(self.items, groovy)(wanted)
      : andThen(iterate(self, groovy), (items) => contains(items, wanted, groovy)),
  'getIndices()': onItems((items, _, groovy) =>
    makeRange({ start: 0, end: items.length, excludesStart: false, excludesEnd: true }, groovy),
  ),
  'plus(Iterable)': onItems((items, [others], groovy, self) => combined(self, items.concat(others), groovy)),
  'plus(Object[])': onItems((items, [others], groovy, self) =>
    combined(self, items.concat(self instanceof GroovyArray ? others.items : [others]), groovy),
  ),
  'plus(Object)': onItems((items, [other], groovy, self) => combined(self, [...items, other], groovy)),
  'minus(Iterable)': onItems((items, [others], groovy, self) => minus(items, others, groovy, self)),
  'minus(Object)': onItems((items, [other], groovy, self) =>
    minus(
      items,
      self instanceof GroovyArray && other instanceof GroovyArray ? other.items : [other],
      groovy,
      self,
    ),
  ),
});

function containsAll(self: Value, wanted: Value[], groovy: Groovy): Eventually<Value> {
  const isAbsent: Predicate = (item) => andThen(groovy.dispatch(self, 'contains', [item]), (found) => !found);
  return andThen(indexWhere(wanted, isAbsent, groovy), (index) => index < 0);
}

implement(types.Iterable)({
  'containsAll(Collection)': (self, [wanted], groovy) => containsAll(self, wanted, groovy),
  'containsAll(Object...)': (self, wanted, groovy) => containsAll(self, wanted, groovy),
  'intersect(Iterable)': onItems((items, [others], groovy, self) =>
    andThen(filter(items, memberOf(others, groovy)), (kept) => similar(self, kept, groovy)),
  ),
  'disjoint(Iterable)': onItems((items, [others], groovy) =>
    andThen(indexWhere(items, memberOf(others, groovy), groovy), (index) => index < 0),
  ),
  'multiply(Number)': onItems((items, [factor], groovy, self) => {
    checkCollectionSize(Math.max(items.length, 1) * intValue(factor));
    return similar(self, Array.from({ length: intValue(factor) }, () => items).flat(), groovy);
  }),
  'getAt(int)': onItems((items, [index]) => items.at(index) ?? null),
  'toArray(Object[]?)': onItems((items, [model], groovy) =>
    arrayOf(items, model?.componentType ?? types.Object, groovy),
  ),
  'toListString()': onItems((items, _, groovy) => textOf(listOf(items), groovy)),
});

implement<GroovyIterator>(iteratorClass)({
  'hasNext|hasMoreElements()': (self) => self.hasNext(),
  'next|nextElement()': (self, _, groovy) =>
    orElse(self.next(), () => {
      throw groovy.error(types.NoSuchElementException, null);
    }),
  'remove()': (self, _, groovy) => {
    const { last, remove } = self;
    if (!remove || last === undefined)
      throw groovy.error(remove ? types.IllegalStateException : types.UnsupportedOperationException, null);
    self.last = undefined;
    return nothing(remove(last));
  },
});

implement(types.Iterator)({
  'iterator()': (self) => self,
  'remove()': (_, __, groovy) => {
    throw groovy.error(types.UnsupportedOperationException, 'remove');
  },
  'asBoolean()': (self, _, groovy) => groovy.dispatch(self, 'hasNext'),
});
