import type { Closure } from '../../model/closure.ts';
import { GroovyArray, GroovyCollection, GroovyList, listOf } from '../../model/collections.ts';
import { anyArray } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { MapEntry } from '../../model/key-table.ts';
import { checkCollectionSize } from '../../model/limits.ts';
import { GroovyMap } from '../../model/map.ts';
import { andThen, type Eventually, isTask, orElse, settle, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { implement, nothing } from '../implement.ts';
import {
  cursorOf,
  cursorOver,
  elementsOf,
  filter,
  GroovyIterator,
  indexWhere,
  iterate,
  iteratorOf,
  not,
  type Predicate,
  testOf,
  visit,
} from '../objects/iteration.ts';
import { truthOf } from '../objects/truth.ts';
import { putEntries, similar } from './similar.ts';

// Groovy lets any object be traversed: a map gives its entries, a string its characters, and null nothing.

function* collect(source: Value, closure: Value | undefined, groovy: Groovy): Task<Value[]> {
  const results: Value[] = [];
  for (const item of yield* iterate(source, groovy)) {
    const result = closure === undefined ? item : visit(closure, item, groovy);
    checkCollectionSize(results.push(isTask(result) ? yield* result : result));
  }
  return results;
}

function* addingTo(target: Value, items: Task<Value[]>, groovy: Groovy): Task<Value> {
  yield* groovy.invoke(target, 'addAll', [new GroovyList(yield* items)]);
  return target;
}

function* firstWhere(source: Value, holds: Predicate, groovy: Groovy): Task<Value | undefined> {
  const next = yield* cursorOver(source, groovy);
  for (let item = yield* settle(next()); item !== undefined; item = yield* settle(next())) {
    if (yield* settle(holds(item))) return item;
  }
  return undefined;
}

function* keep(source: Value, holds: Predicate, groovy: Groovy): Task<Value> {
  return yield* similar(source, yield* filter(yield* iterate(source, groovy), holds), groovy);
}

function* each(
  source: Value,
  action: (item: Value, index: number) => Eventually<unknown>,
  groovy: Groovy,
): Task<Value> {
  const next = yield* cursorOver(source, groovy);
  for (let index = 0; ; index++) {
    const pending = next();
    const item = isTask(pending) ? yield* pending : pending;
    if (item === undefined) return source;
    const result = action(item, index);
    if (isTask(result)) yield* result;
  }
}

function* inject(items: Iterable<Value>, initial: Value, closure: Closure, groovy: Groovy): Task<Value> {
  let result = initial;
  for (const item of items) {
    const isSplit = item instanceof MapEntry && closure.parameterCount === 3;
    result = yield* groovy.call(closure, isSplit ? [result, item.key, item.value] : [result, item]);
  }
  return result;
}

function* findResult(
  source: Value,
  fallback: Value,
  closure: Closure | undefined,
  groovy: Groovy,
): Task<Value> {
  for (const item of yield* iterate(source, groovy)) {
    const result = closure ? yield* settle(visit(closure, item, groovy)) : item;
    if (result !== null) return result;
  }
  return fallback;
}

function* indicesWhere(source: Value, start: number, closure: Closure, groovy: Groovy): Task<number[]> {
  const holds = testOf(closure, groovy);
  const indices: number[] = [];
  yield* each(
    source,
    (item, index) => index >= start && andThen(holds(item), (matches) => matches && indices.push(index)),
    groovy,
  );
  return indices;
}

function* firstIndex(source: Value, start: number, closure: Closure, groovy: Groovy): Task<number> {
  const index = yield* indexWhere(
    (yield* elementsOf(source, groovy)).slice(start),
    testOf(closure, groovy),
    groovy,
  );
  return index < 0 ? index : start + index;
}

implement(types.Object)({
  'iterator()': (self, _, groovy) =>
    self instanceof GroovyCollection || self instanceof GroovyMap
      ? iteratorOf(self, groovy)
      : new GroovyIterator(cursorOf(self === null ? [] : [self])),
  'each(Closure)': (self, [closure], groovy) => each(self, (item) => visit(closure, item, groovy), groovy),
  'eachWithIndex(Closure)': (self, [closure], groovy) =>
    each(
      self,
      (item, index) =>
        closure.run(
          item instanceof MapEntry && closure.parameterCount === 3
            ? [item.key, item.value, index]
            : [item, index],
          groovy,
        ),
      groovy,
    ),
  'collect(Closure?)': (self, [closure], groovy) => andThen(collect(self, closure, groovy), listOf),
  'collect(Object, Closure)': (self, [target, closure], groovy) =>
    addingTo(target, collect(self, closure, groovy), groovy),
  'find(Closure?)': (self, [closure], groovy) =>
    orElse(firstWhere(self, testOf(closure, groovy), groovy), () => null),
  'findAll(Closure?)': (self, [closure], groovy) =>
    keep(
      self instanceof GroovyMap && !closure ? listOf(self.entries()) : self,
      testOf(closure, groovy),
      groovy,
    ),
  'grep(Object?)': (self, [pattern], groovy) => {
    const matches: Predicate = (item) =>
      pattern === null
        ? item === null
        : andThen(groovy.dispatch(pattern ?? null, 'isCase', [item]), (result) => truthOf(result, groovy));
    return keep(
      self instanceof GroovyMap ? listOf(self.entries()) : self,
      pattern === undefined ? testOf(undefined, groovy) : matches,
      groovy,
    );
  },
  'any(Closure?)': (self, [closure], groovy) =>
    andThen(firstWhere(self, testOf(closure, groovy), groovy), (item) => item !== undefined),
  'every(Closure?)': (self, [closure], groovy) =>
    andThen(firstWhere(self, not(testOf(closure, groovy)), groovy), (item) => item === undefined),
  'findResult(Closure?)': (self, [closure], groovy) => findResult(self, null, closure, groovy),
  'findResult(Object, Closure)': (self, [fallback, closure], groovy) =>
    findResult(self, fallback, closure, groovy),
  'findIndexOf(Closure)': (self, [closure], groovy) => firstIndex(self, 0, closure, groovy),
  'findIndexOf(int, Closure)': (self, [start, closure], groovy) => firstIndex(self, start, closure, groovy),
  'findLastIndexOf(Closure)': (self, [closure], groovy) =>
    andThen(indicesWhere(self, 0, closure, groovy), (indices) => indices.at(-1) ?? -1),
  'findIndexValues(Closure)': (self, [closure], groovy) =>
    andThen(indicesWhere(self, 0, closure, groovy), (indices) => listOf(indices.map(BigInt))),
  'inject(Object, Closure)': (self, [initial, closure], groovy) =>
    andThen(iterate(self, groovy), (items) => inject(items, initial, closure, groovy)),
  'inject(Closure)': function* (self, [closure], groovy) {
    const [first, ...rest] = yield* elementsOf(self, groovy);
    if (first !== undefined) return yield* inject(rest, first, closure, groovy);
    throw groovy.error(
      types.NoSuchElementException,
      'Cannot call inject() on an empty collection without passing an initial value.',
    );
  },
  'split(Closure)': function* (self, [closure], groovy) {
    const holds = testOf(closure, groovy);
    const [accepted, rejected]: [Value[], Value[]] = [[], []];
    yield* each(
      self,
      (item) => andThen(holds(item), (matches) => (matches ? accepted : rejected).push(item)),
      groovy,
    );
    const model = self instanceof GroovyMap ? null : self;
    return listOf([yield* similar(model, accepted, groovy), yield* similar(model, rejected, groovy)]);
  },
});

function* collectMany(source: Value, closure: Closure, groovy: Groovy): Task<Value[]> {
  const all: Value[] = [];
  for (const part of yield* collect(source, closure, groovy)) {
    for (const item of yield* elementsOf(yield* groovy.cast(part, types.Collection), groovy))
      checkCollectionSize(all.push(item));
  }
  return all;
}

function* collectEntries(
  source: Value,
  target: GroovyMap,
  closure: Closure | undefined,
  groovy: Groovy,
): Task<Value> {
  for (const part of yield* collect(source, closure, groovy)) {
    if (part instanceof GroovyList || part instanceof GroovyArray) {
      yield* settle(target.put(part.items[0] ?? null, part.items[1] ?? null, groovy));
    } else if (part !== null) {
      yield* putEntries(
        target,
        part instanceof GroovyMap ? part.entries() : [yield* groovy.coerce(part, types.Entry)],
        groovy,
      );
    }
  }
  return target;
}

implement(
  types.Iterable,
  types.Iterator,
  types.Map,
  anyArray,
)({
  'collectMany(Closure)': (self, [closure], groovy) => andThen(collectMany(self, closure, groovy), listOf),
  'collectMany(Object, Closure)': (self, [target, closure], groovy) =>
    addingTo(target, collectMany(self, closure, groovy), groovy),
  'collectEntries(Closure?)': (self, [closure], groovy) =>
    collectEntries(self, new GroovyMap(), closure, groovy),
  'collectEntries(Map, Closure?)': (self, [target, closure], groovy) =>
    collectEntries(self, target, closure, groovy),
  'findResults(Closure?)': (self, [closure], groovy) =>
    andThen(collect(self, closure, groovy), (all) => listOf(all.filter((item) => item !== null))),
  'count(Closure)': (self, [closure], groovy) =>
    andThen(indicesWhere(self, 0, closure, groovy), (indices) => indices.length),
  'reverseEach(Closure)': function* (self, [closure], groovy) {
    for (const item of (yield* elementsOf(self, groovy)).reverse())
      yield* settle(visit(closure, item, groovy));
    return self;
  },
});

implement(types.Iterable)({
  'forEach(Consumer)': (self, [action], groovy) =>
    nothing(each(self, (item) => groovy.call(action, [item]), groovy)),
});
