import { type Closure, nativeClosure } from '../../model/closure.ts';
import { GroovyList, listOf } from '../../model/collections.ts';
import { anyArray } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { MapEntry } from '../../model/key-table.ts';
import { GroovyMap } from '../../model/map.ts';
import { libraryClass, libraryInterface } from '../../model/registry.ts';
import { andThen, type Eventually, settle, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import { GroovyObject, type Value } from '../../model/value.ts';
import { implement, implementOnText, implementStatics, nothing } from '../implement.ts';
import {
  type Cursor,
  cursorOf,
  cursorOver,
  drain,
  elementsOf,
  GroovyIterator,
  testOf,
} from '../objects/iteration.ts';
import { formatText } from '../text/format.ts';
import { linesOf } from '../text/gdk-strings.ts';
import { Optional } from './optional.ts';

const streamClass = libraryInterface('java.util.stream.Stream');
const collectorClass = libraryInterface('java.util.stream.Collector');

/** Lazy, as in Java: an element goes down the whole pipeline before the next one starts. */
class Stream extends GroovyObject {
  readonly type = streamClass;

  constructor(readonly next: Cursor) {
    super();
  }

  /** Replaces each element by any number of others. */
  expand(change: (item: Value) => Eventually<readonly Value[]>): Stream {
    const { next } = this;
    let pending = cursorOf([]);
    return new Stream(function* () {
      for (;;) {
        const ready = yield* settle(pending());
        const item = ready === undefined ? yield* settle(next()) : undefined;
        if (item === undefined) return ready;
        pending = cursorOf(yield* settle(change(item)));
      }
    });
  }

  /** For a step that needs all elements before it can give one. */
  gathered(method: string, args: Value[], groovy: Groovy): Stream {
    let cursor: Cursor | null = null;
    const start = (): Eventually<Cursor> =>
      andThen(this.finish(method, args, groovy), (all) => cursorOver(all, groovy));
    return new Stream(() => andThen(cursor ?? start(), (next) => (cursor = next)()));
  }

  /** Ends the stream with a method of the list of its elements. */
  *finish(method: string, args: Value[], groovy: Groovy): Task<Value> {
    return yield* groovy.invoke(listOf(yield* drain(this.next, groovy)), method, args);
  }
}

class Collector extends GroovyObject {
  readonly type = collectorClass;

  constructor(readonly collect: (items: GroovyList) => Eventually<Value>) {
    super();
  }
}

declare module '../../model/signature.ts' {
  interface NativeTypes {
    Collector: Collector;
  }
}

function asClosure(callable: Value, parameterCount = 1): Closure {
  return nativeClosure((args, groovy) => groovy.call(callable, args), parameterCount);
}

function optional(result: Eventually<Value | undefined>): Eventually<Value> {
  return andThen(result, (value) => new Optional(value));
}

implement(
  types.Collection,
  anyArray,
)({ 'stream()': (self, _, groovy) => andThen(cursorOver(self, groovy), (next) => new Stream(next)) });
implementStatics(streamClass)({
  'of(Object...)': (_, items) => new Stream(cursorOf(items)),
  'empty()': () => new Stream(cursorOf([])),
});

implementOnText({ 'lines()': (text, _, groovy) => new Stream(cursorOf(linesOf(text, groovy))) });
implementStatics(streamClass)({
  'iterate(Object, UnaryOperator)': (_, [first, step], groovy) => {
    let last: Value | undefined;
    return new Stream(() =>
      andThen(last === undefined ? first : groovy.call(step, [last]), (item) => (last = item)),
    );
  },
  'generate(Supplier)': (_, [supply], groovy) => new Stream(() => groovy.call(supply)),
});

const builderClass = libraryInterface('java.util.stream.Stream$Builder');

class StreamBuilder extends GroovyObject {
  readonly type = builderClass;
  readonly added = new GroovyList();
}

implementStatics(streamClass)({ 'builder()': () => new StreamBuilder() });
implement<StreamBuilder>(builderClass)({
  'add(Object)': (self, args, groovy) => andThen(groovy.dispatch(self.added, 'add', args), () => self),
  'build()': (self) => new Stream(cursorOf(self.added.items)),
});

function counting(start: number, end: number): Stream {
  let next = start;
  return new Stream(() => (next < end ? next++ : undefined));
}

implementStatics(libraryInterface('java.util.stream.IntStream'))({
  'range(int, int)': (_, [start, end]) => counting(start, end),
  'rangeClosed(int, int)': (_, [start, end]) => counting(start, end + 1),
});

implement<Stream>(streamClass)({
  'iterator()': (self) => new GroovyIterator(self.next),
  'boxed()': (self) => self,
  'map|mapToObj|mapToInt|mapToLong|mapToDouble(Object)': (self, [change], groovy) =>
    self.expand((item) => andThen(groovy.call(change, [item]), (value) => [value])),
  'flatMap(Object)': (self, [change], groovy) =>
    self.expand((item) => andThen(groovy.call(change, [item]), (part) => elementsOf(part, groovy))),
  'filter(Object)': (self, [test], groovy) =>
    self.expand((item) => andThen(testOf(asClosure(test), groovy)(item), (holds) => (holds ? [item] : []))),
  'peek(Object)': (self, [action], groovy) =>
    self.expand((item) => andThen(groovy.call(action, [item]), () => [item])),
  'sorted(Comparator?)': (self, [rule], groovy) =>
    self.gathered('sort', rule ? [asClosure(rule, 2)] : [], groovy),
  'distinct()': (self, _, groovy) => self.gathered('asType', [types.Set], groovy),
  'skip(int)': (self, args, groovy) => self.gathered('drop', args, groovy),
  'limit(long)': (self, [most]) => {
    let count = 0;
    return new Stream(() => (count++ < most ? self.next() : undefined));
  },
  'toList()': (self, _, groovy) => self.finish('toList', [], groovy),
  'toSet()': (self, _, groovy) => self.finish('toSet', [], groovy),
  'toArray()': (self, _, groovy) => self.finish('toArray', [], groovy),
  'sum()': (self, _, groovy) => self.finish('sum', [0], groovy),
  'count()': (self, _, groovy) => andThen(drain(self.next, groovy), (items) => BigInt(items.length)),
  'forEach(Object)': (self, [action], groovy) => nothing(groovy.invoke(self, 'each', [asClosure(action)])),
  'anyMatch(Object)': (self, [test], groovy) => groovy.invoke(self, 'any', [asClosure(test)]),
  'allMatch(Object)': (self, [test], groovy) => groovy.invoke(self, 'every', [asClosure(test)]),
  'noneMatch(Object)': (self, [test], groovy) =>
    andThen(groovy.invoke(self, 'any', [asClosure(test)]), (found) => !found),
  'findFirst|findAny()': (self) => optional(self.next()),
  'max(Comparator?)': (self, [rule], groovy) => optional(self.finish('max', rule ? [rule] : [], groovy)),
  'min(Comparator?)': (self, [rule], groovy) => optional(self.finish('min', rule ? [rule] : [], groovy)),
  'reduce(Object, Object)': (self, [initial, join], groovy) =>
    self.finish('inject', [initial, asClosure(join, 2)], groovy),
  'reduce(Object)': (self, [join], groovy) =>
    optional(
      andThen(self.next(), (first) =>
        first === undefined ? null : self.finish('inject', [first, asClosure(join, 2)], groovy),
      ),
    ),
  'collect(Collector)': (self, [collector], groovy) =>
    andThen(drain(self.next, groovy), (items) => collector.collect(listOf(items))),
});

function* grouped(
  items: GroovyList,
  key: Value,
  downstream: Collector | undefined,
  groovy: Groovy,
): Task<Value> {
  const groups = new GroovyMap(types.HashMap);
  for (const entry of yield* elementsOf(yield* groovy.invoke(items, 'groupBy', [asClosure(key)]), groovy)) {
    if (!(entry instanceof MapEntry && entry.value instanceof GroovyList)) continue;
    yield* settle(
      groups.put(
        entry.key,
        downstream ? yield* settle(downstream.collect(entry.value)) : entry.value,
        groovy,
      ),
    );
  }
  return groups;
}

function* mapped({ items }: GroovyList, key: Value, value: Value, groovy: Groovy): Task<Value> {
  const map = new GroovyMap(types.HashMap);
  for (const item of items) {
    const [name, added] = [yield* groovy.call(key, [item]), yield* groovy.call(value, [item])];
    const old = yield* settle(map.put(name, added, groovy));
    if (old === undefined) continue;
    throw groovy.error(
      types.IllegalStateException,
      yield* formatText('Duplicate key %s (attempted merging values %s and %s)', [name, old, added], groovy),
    );
  }
  return map;
}

implementStatics(libraryClass('java.util.stream.Collectors'))({
  'toList()': () => new Collector((items) => items),
  'toSet()': (_, __, groovy) => new Collector((items) => groovy.invoke(items, 'toSet')),
  'counting()': () => new Collector((items) => BigInt(items.size)),
  'joining(CharSequence?, CharSequence?, CharSequence?)': (
    _,
    [separator = '', prefix = '', suffix = ''],
    groovy,
  ) =>
    new Collector((items) =>
      andThen(groovy.invoke(items, 'join', [separator]), (text) => prefix + String(text) + suffix),
    ),
  'groupingBy(Object, Collector?)': (_, [key, downstream], groovy) =>
    new Collector((items) => grouped(items, key, downstream, groovy)),
  'toMap(Object, Object)': (_, [key, value], groovy) =>
    new Collector((items) => mapped(items, key, value, groovy)),
});
