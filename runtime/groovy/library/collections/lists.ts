import { GroovyArray, GroovyCollection, GroovyList, GroovySet, listOf } from '../../model/collections.ts';
import { anyArray } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { checkCollectionSize } from '../../model/limits.ts';
import { intValue } from '../../model/numbers.ts';
import { andThen, mapInOrder, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { implement, nothing } from '../implement.ts';
import { javaEquals } from '../objects/equality.ts';
import { checkResizable, elementsOf, indexWhere, iteratorOf } from '../objects/iteration.ts';
import { writable } from './changes.ts';
import { checkIndex, normalizeIndex, type Slice, sliceOf } from './indices.ts';
import { ListWithDefault, SubList } from './list-views.ts';
import { sameKind, similar } from './similar.ts';

function subList(items: readonly Value[], { from, to, isReverse }: Slice, groovy: Groovy): Value[] {
  if (from < 0) throw groovy.error(types.IndexOutOfBoundsException, `fromIndex = ${from}`);
  if (to > items.length) throw groovy.error(types.IndexOutOfBoundsException, `toIndex = ${to}`);
  if (from > to) throw groovy.error(types.IllegalArgumentException, `fromIndex(${from}) > toIndex(${to})`);
  groovy.spend(to - from);
  return isReverse ? items.slice(from, to).reverse() : items.slice(from, to);
}

export function itemsToChange(self: Value, groovy: Groovy): Value[] {
  const list = writable(self, groovy);
  if (list instanceof GroovySet) throw groovy.error(types.UnsupportedOperationException, null);
  return list.items;
}

export function splice(
  self: Value,
  index: number,
  removed: number,
  added: readonly Value[],
  groovy: Groovy,
): Value[] {
  const items = itemsToChange(self, groovy);
  if (index < 0 || index > items.length)
    throw groovy.error(types.IndexOutOfBoundsException, `Index: ${index}, Size: ${items.length}`);
  if (self instanceof GroovyList && removed !== added.length) checkResizable(self, groovy);
  checkCollectionSize(items.length + added.length);
  groovy.spend(added.length + ((items.length - index) >> 5));
  if (added.length <= 1) return items.splice(index, removed, ...added);
  const rest = items.splice(index);
  for (const item of added.concat(rest.slice(removed))) items.push(item);
  return rest.slice(0, removed);
}

export function putAt(self: GroovyCollection, index: number, value: Value, groovy: Groovy): null {
  const items = itemsToChange(self, groovy);
  const position = normalizeIndex(index, items.length, groovy);
  if (position >= items.length) checkResizable(self, groovy);
  checkCollectionSize(position);
  groovy.spend(Math.max(position - items.length, 0));
  while (items.length < position) items.push(null);
  items[position] = value;
  return null;
}

function* pick(self: GroovyCollection, indices: readonly Value[], groovy: Groovy): Task<Value> {
  const picked: Value[] = [];
  for (const index of indices) {
    const found = yield* groovy.invoke(self, 'getAt', [index]);
    for (const item of index instanceof GroovyCollection ? yield* elementsOf(found, groovy) : [found])
      picked.push(item);
  }
  return listOf(picked);
}

function* shuffle(items: readonly Value[], random: Value | undefined, groovy: Groovy): Task<Value[]> {
  const shuffled = [...items];
  groovy.spend(2 * items.length);
  for (let size = items.length; size > 1; size--) {
    const other =
      random === undefined
        ? Math.floor(groovy.host.random() * size)
        : Number(yield* groovy.invoke(random, 'nextInt', [size]));
    [shuffled[size - 1], shuffled[other]] = [shuffled[other] ?? null, shuffled[size - 1] ?? null];
  }
  return shuffled;
}

implement<GroovyCollection>(
  types.List,
  anyArray,
)({
  'getAt(Range)': (self, [range], groovy) =>
    listOf(subList(self.items, sliceOf(range, self.size, groovy), groovy)),
  'getAt(Collection)': (self, [indices], groovy) => pick(self, indices, groovy),
  'reverse(boolean?)': (self, [mutates], groovy) =>
    mutates ? reverseInPlace(self, groovy) : sameKind(self, self.items.toReversed(), groovy),
  'swap(int, int)': (self, [first, second], groovy) => {
    const items = self instanceof GroovyArray ? self.items : itemsToChange(self, groovy);
    const [i, j] = [checkIndex(first, self.size, groovy), checkIndex(second, self.size, groovy)];
    [items[i], items[j]] = [items[j] ?? null, items[i] ?? null];
    return self;
  },
});

function reverseInPlace(self: GroovyCollection, groovy: Groovy): Value {
  groovy.spend(self.size);
  (self instanceof GroovyArray ? self.items : itemsToChange(self, groovy)).reverse();
  return self;
}

function removeEnd(self: GroovyCollection, index: number, method: string, groovy: Groovy): Value {
  if (self.size === 0) throw groovy.error(types.NoSuchElementException, `Cannot ${method}() an empty List`);
  return splice(self, index, 1, [], groovy)[0] ?? null;
}

implement<GroovyCollection>(types.List)({
  'get(int)': (self, [index], groovy) => self.items[checkIndex(index, self.size, groovy)] ?? null,
  'getAt(Number)': (self, [index], groovy) =>
    self.items[normalizeIndex(intValue(index), self.size, groovy)] ?? null,
  'set(int, Object)': (self, [index, value], groovy) =>
    splice(self, checkIndex(index, self.size, groovy), 1, [value], groovy)[0] ?? null,
  'putAt(Number, Object)': (self, [index, value], groovy) => putAt(self, intValue(index), value, groovy),
  'putAt(Range, Object)': (self, [range, value], groovy) => {
    const { from, to } = sliceOf(range, self.size, groovy);
    if (to > self.size) putAt(self, to - 1, null, groovy);
    return nothing(
      splice(self, from, to - from, value instanceof GroovyCollection ? [...value.items] : [value], groovy),
    );
  },
  'putAt(List, Object)': (self, [indices, value], groovy) =>
    nothing(
      indices.map((index, at) =>
        putAt(self, Number(index), value instanceof GroovyList ? (value.items[at] ?? null) : value, groovy),
      ),
    ),
  'add(int, Object)': (self, [index, item], groovy) => nothing(splice(self, index, 0, [item], groovy)),
  'addAll(int, Collection)': (self, [index, items], groovy) =>
    splice(self, index, 0, items, groovy) && items.length > 0,
  'plus(int, Iterable)': (self, [index, items], groovy) => {
    const copy = listOf(self.items);
    groovy.spend(copy.size);
    splice(copy, index, 0, items, groovy);
    return copy;
  },
  'remove|removeAt(int)': (self, [index], groovy) =>
    splice(self, checkIndex(index, self.size, groovy), 1, [], groovy)[0] ?? null,
  'push(Object)': (self, [item], groovy) => splice(self, 0, 0, [item], groovy) && true,
  'pop()': (self, _, groovy) => removeEnd(self, 0, 'pop', groovy),
  'removeLast()': (self, _, groovy) => removeEnd(self, self.size - 1, 'removeLast', groovy),
  'indexOf(Object)': (self, [wanted], groovy) =>
    indexWhere(self.items, (item) => javaEquals(wanted, item, groovy), groovy),
  'lastIndexOf(Object)': (self, [wanted], groovy) =>
    andThen(
      indexWhere(self.items.toReversed(), (item) => javaEquals(wanted, item, groovy), groovy),
      (index) => (index < 0 ? index : self.size - 1 - index),
    ),
  'subList(int, int)': (self, [from, to], groovy) =>
    new SubList(subList(self.items, { from, to, isReverse: false }, groovy), self, from),
  'elements()': (self, _, groovy) => iteratorOf(self, groovy),
  'negative()': (self, _, groovy) =>
    andThen(
      mapInOrder(self.items, (item) => groovy.dispatch(item, 'negative')),
      listOf,
    ),
  'asReversed()': (self, _, groovy) => similar(self, self.items.toReversed(), groovy),
  'replaceAll(UnaryOperator)': (self, [change], groovy) =>
    andThen(
      mapInOrder(self.items, (item) => groovy.call(change, [item])),
      (items) => nothing(splice(self, 0, self.size, items, groovy)),
    ),
  'shuffle(Random?)': (self, [random], groovy) =>
    andThen(shuffle(self.items, random, groovy), (items) =>
      nothing(splice(self, 0, self.size, items, groovy)),
    ),
  'shuffled(Random?)': (self, [random], groovy) => andThen(shuffle(self.items, random, groovy), listOf),
  'withDefault|withLazyDefault(Closure)': (self, [supply], groovy) =>
    new ListWithDefault(itemsToChange(self, groovy), supply, true),
  'withEagerDefault(Closure)': (self, [supply], groovy) =>
    new ListWithDefault(itemsToChange(self, groovy), supply, false),
});
