import { Closure, nativeClosure } from '../../model/closure.ts';
import { GroovyArray, GroovyList, GroovySet, listOf, setOf } from '../../model/collections.ts';
import { anyArray } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { type Comparison, KeyTable, MapEntry } from '../../model/key-table.ts';
import { checkCollectionSize } from '../../model/limits.ts';
import { GroovyMap } from '../../model/map.ts';
import { intValue, isNumber } from '../../model/numbers.ts';
import { GroovyRange } from '../../model/range.ts';
import { andThen, isTask, settle, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { implement, implementStatics } from '../implement.ts';
import { adapt } from '../objects/adapters.ts';
import { areEqual, compareValues, order } from '../objects/equality.ts';
import { hashOf } from '../objects/hashing.ts';
import {
  checkResizable,
  checkWritable,
  elementsOf,
  indexWhere,
  iterate,
  type Predicate,
} from '../objects/iteration.ts';
import { putEntries, sameKind, similar } from './similar.ts';

/** Groovy's sorts never fail: values that have no order are ranked by their hash codes. */
function naturally(groovy: Groovy): Comparison {
  return (left, right) => {
    if (left === null || right === null || (typeof left === 'number' && typeof right === 'number'))
      return compareValues(left, right, groovy);
    return andThen(order(left, right, groovy), (result) => result ?? byHash(left, right, groovy));
  };
}

function* byHash(left: Value, right: Value, groovy: Groovy): Task<number> {
  const [first, second] = [yield* settle(hashOf(left, groovy)), yield* settle(hashOf(right, groovy))];
  if (first !== second) return first > second ? 1 : -1;
  return (yield* groovy.equals(left, right)) ? 0 : -1;
}

/** From a Comparator, a closure that compares two values, or a closure that gives the value to compare by. */
export function comparisonOf(rule: Value | undefined, groovy: Groovy): Comparison {
  const natural = naturally(groovy);
  if (rule === undefined || rule === null) return natural;
  if (rule instanceof Closure && rule.parameterCount === 1) {
    return (left, right) =>
      andThen(rule.run([left], groovy), (first) =>
        andThen(rule.run([right], groovy), (second) => natural(first, second)),
      );
  }
  return (left, right) =>
    andThen(groovy.call(rule, [left, right]), (result) =>
      isNumber(result) ? intValue(result) : andThen(groovy.cast(result, types.int), Number),
    );
}

/** A stable merge sort, since the comparison may pause and JavaScript's own sort cannot. */
function* sorted(items: readonly Value[], compare: Comparison, groovy: Groovy): Task<Value[]> {
  if (items.length < 2) return [...items];
  const middle = items.length >> 1;
  const left = yield* sorted(items.slice(0, middle), compare, groovy);
  const right = yield* sorted(items.slice(middle), compare, groovy);
  groovy.spend(2 * items.length);
  const merged: Value[] = [];
  let [i, j] = [0, 0];
  while (i < left.length && j < right.length) {
    const result = compare(right[j] ?? null, left[i] ?? null);
    merged.push(((isTask(result) ? yield* result : result) < 0 ? right[j++] : left[i++]) ?? null);
  }
  return merged.concat(left.slice(i), right.slice(j));
}

function* sort(self: Value, mutates: boolean, rule: Value | undefined, groovy: Groovy): Task<Value> {
  if (mutates && self instanceof GroovyRange) checkWritable(self, groovy);
  const items = yield* sorted(yield* elementsOf(self, groovy), comparisonOf(rule, groovy), groovy);
  if (mutates && (self instanceof GroovyList || self instanceof GroovyArray))
    return replaceItems(self, items, groovy);
  return yield* settle(
    self instanceof GroovySet && (rule !== undefined || self.table.order !== 'sorted')
      ? listOf(items)
      : sameKind(self, items, groovy),
  );
}

export function replaceItems(
  target: GroovyList | GroovyArray,
  items: readonly Value[],
  groovy: Groovy,
): Value {
  checkWritable(target, groovy);
  if (items.length !== target.size) checkResizable(target, groovy);
  checkCollectionSize(items.length);
  groovy.spend(items.length >> 1);
  for (const [index, item] of items.entries()) target.items[index] = item;
  target.items.length = items.length;
  return target;
}

function* unique(self: Value, mutates: boolean, rule: Value | undefined, groovy: Groovy): Task<Value> {
  if (mutates && self instanceof GroovyRange) checkWritable(self, groovy);
  const isKeyed = rule instanceof Closure && rule.parameterCount === 1;
  const compare = rule === undefined || isKeyed ? null : comparisonOf(rule, groovy);
  const [kept, keys]: [Value[], Value[]] = [[], []];
  const primitives = new Set<Value>();
  let kind: string | null = null;
  for (const item of yield* iterate(self, groovy)) {
    const key = isKeyed ? yield* groovy.call(rule, [item]) : item;
    kind = kind === null || kind === typeof key ? typeof key : 'object';
    const same: Predicate = (other) =>
      compare ? andThen(compare(key, other), (result) => result === 0) : areEqual(key, other, groovy);
    if (kind !== 'object' && !compare ? primitives.has(key) : (yield* indexWhere(keys, same, groovy)) >= 0)
      continue;
    primitives.add(key);
    keys.push(key);
    kept.push(item);
  }
  if (mutates && self instanceof GroovyList) return replaceItems(self, kept, groovy);
  if (!mutates || !(self instanceof GroovySet))
    return yield* settle(
      self instanceof GroovySet ? similar(self, kept, groovy) : sameKind(self, kept, groovy),
    );
  self.table.clear();
  return yield* setOf(kept, groovy, self);
}

/** Without a rule, nulls are passed over. */
function* extreme(self: Value, sign: number, rule: Value | undefined, groovy: Groovy): Task<Value> {
  const isKeyed = rule instanceof Closure && rule.parameterCount === 1;
  const compare: Comparison =
    rule === undefined || isKeyed
      ? (left, right) => compareValues(left, right, groovy)
      : comparisonOf(rule, groovy);
  let best: { item: Value; key: Value } | null = null;
  for (const item of yield* iterate(self, groovy)) {
    if (item === null && rule === undefined) continue;
    const key = isKeyed ? yield* groovy.call(rule, [item]) : item;
    if (!best || sign * (yield* settle(compare(key, best.key))) > 0) best = { item, key };
  }
  return best?.item ?? null;
}

implement(
  types.Iterable,
  types.Iterator,
  anyArray,
)({
  'sort(Comparator | null?)': (self, [rule], groovy) => sort(self, true, rule, groovy),
  'sort(boolean, Comparator?)': (self, [mutates, rule], groovy) => sort(self, mutates, rule, groovy),
  'toSorted(Comparator?)': (self, [rule], groovy) => sort(self, false, rule, groovy),
  'unique(Comparator?)': (self, [rule], groovy) => unique(self, true, rule, groovy),
  'unique(boolean, Comparator?)': (self, [mutates, rule], groovy) => unique(self, mutates, rule, groovy),
  'toUnique(Comparator?)': (self, [rule], groovy) => unique(self, false, rule, groovy),
  'max(Comparator?)': (self, [rule], groovy) => extreme(self, 1, rule, groovy),
  'min(Comparator?)': (self, [rule], groovy) => extreme(self, -1, rule, groovy),
});

function* sortMap(map: GroovyMap, compare: Comparison, groovy: Groovy): Task<Value> {
  return yield* putEntries(new GroovyMap(), yield* sorted(map.entries(), compare, groovy), groovy);
}

// With a real Comparator, Java's own method is the closer match, and it returns nothing.
implement(types.List)({
  'sort(Comparator | null)': (self, [rule], groovy) =>
    andThen(sort(self, true, rule, groovy), (list) => (rule instanceof Closure ? list : null)),
});

implement<GroovyMap>(types.Map)({
  'sort(Comparator?)': (self, [rule], groovy) =>
    putEntries(
      new GroovyMap(
        types.TreeMap,
        new KeyTable('sorted', rule === undefined ? null : comparisonOf(rule, groovy)),
      ),
      self.entries(),
      groovy,
    ),
  'sort|toSorted(Closure)': (self, [rule], groovy) => sortMap(self, comparisonOf(rule, groovy), groovy),
  'toSorted()': (self, _, groovy) =>
    sortMap(
      self,
      comparisonOf(
        nativeClosure(([entry]) => (entry instanceof MapEntry ? entry.value : null)),
        groovy,
      ),
      groovy,
    ),
  'max(Closure)': (self, [rule], groovy) => extreme(self, 1, rule, groovy),
  'min(Closure)': (self, [rule], groovy) => extreme(self, -1, rule, groovy),
});

function comparator(compare: Comparison, groovy: Groovy): Task<Value> {
  return adapt(
    nativeClosure(([left = null, right = null]) => compare(left, right), 2),
    types.Comparator,
    groovy,
  );
}

function byKey(key: Value, rule: Value | undefined, groovy: Groovy): Comparison {
  const compare = comparisonOf(rule, groovy);
  return (left, right) =>
    andThen(groovy.call(key, [left]), (first) =>
      andThen(groovy.call(key, [right]), (second) => compare(first, second)),
    );
}

function reversed(compare: Comparison): Comparison {
  return (left, right) => compare(right, left);
}

implementStatics(types.Comparator)({
  'naturalOrder()': (_, __, groovy) => comparator(naturally(groovy), groovy),
  'reverseOrder()': (_, __, groovy) => comparator(reversed(naturally(groovy)), groovy),
  'comparing|comparingInt|comparingLong|comparingDouble(Object, Comparator?)': (_, [key, rule], groovy) =>
    comparator(byKey(key, rule, groovy), groovy),
});

implement(types.Comparator)({
  'reversed()': (self, _, groovy) => comparator(reversed(comparisonOf(self, groovy)), groovy),
  'thenComparing(Object)': (self, [next], groovy) => {
    const [first, second] = [comparisonOf(self, groovy), comparisonOf(next, groovy)];
    return comparator(
      (left, right) => andThen(first(left, right), (result) => result || second(left, right)),
      groovy,
    );
  },
});
