import type { Closure } from '../../model/closure.ts';
import { GroovyCollection, GroovyList, GroovySet, listOf, setOf } from '../../model/collections.ts';
import { anyArray } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { checkCollectionSize } from '../../model/limits.ts';
import { GroovyMap } from '../../model/map.ts';
import { andThen, settle, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { implement, nothing } from '../implement.ts';
import { elementsOf, iterate, unveiled, visit } from '../objects/iteration.ts';
import { similar } from './similar.ts';

function* groupBy(source: Value, [closure, ...deeper]: readonly Value[], groovy: Groovy): Task<Value> {
  const groups = new GroovyMap();
  for (const item of yield* iterate(source, groovy)) {
    const key = closure === undefined ? item : yield* settle(visit(closure, item, groovy));
    const group = yield* settle(groups.get(key, groovy));
    if (group instanceof GroovyList) group.items.push(item);
    else yield* settle(groups.put(key, listOf([item]), groovy));
  }
  for (const entry of groups.entries()) {
    if (source instanceof GroovyMap)
      entry.value = yield* similar(source, yield* elementsOf(entry.value, groovy), groovy);
    if (deeper.length > 0) entry.value = yield* groupBy(entry.value, deeper, groovy);
  }
  return groups;
}

implement(
  types.Iterable,
  types.Map,
  anyArray,
)({
  'groupBy(Closure...)': (self, closures, groovy) => groupBy(self, closures, groovy),
  'groupBy(List)': (self, [closures], groovy) => groupBy(self, closures, groovy),
  'countBy(Closure)': function* (self, [closure], groovy) {
    const counts = new GroovyMap();
    for (const item of yield* iterate(self, groovy)) {
      const key = yield* settle(visit(closure, item, groovy));
      yield* settle(counts.put(key, Number((yield* settle(counts.get(key, groovy))) ?? 0) + 1, groovy));
    }
    return counts;
  },
});

implement<GroovyMap>(types.Map)({
  'groupEntriesBy(Closure)': (self, [closure], groovy) => groupBy(listOf(self.entries()), [closure], groovy),
});

function collate(items: Value[], size: number, step: number, keepsRest: boolean, groovy: Groovy): Value {
  if (size <= 0) return listOf(items.length === 0 ? [] : [listOf(items)]);
  if (step === 0) throw groovy.error(types.IllegalArgumentException, 'step cannot be zero');
  const chunks: Value[] = [];
  for (
    let start = 0;
    start >= 0 && start < items.length && (keepsRest || start + size <= items.length);
    start += step
  ) {
    groovy.spend(Math.min(size, items.length));
    chunks.push(listOf(items.slice(start, start + size)));
  }
  return listOf(chunks);
}

function* flatten(source: Value, into: Value[], closure: Closure | undefined, groovy: Groovy): Task<Value[]> {
  for (const element of yield* iterate(source, groovy)) {
    const item = yield* settle(unveiled(element));
    const leaf = closure && !(item instanceof GroovyCollection) ? yield* groovy.call(closure, [item]) : item;
    if (leaf instanceof GroovyCollection) yield* flatten(leaf, into, closure, groovy);
    else checkCollectionSize(into.push(leaf));
  }
  return into;
}

function* collectNested(source: Value, closure: Closure, groovy: Groovy): Task<Value> {
  const results: Value[] = [];
  for (const item of yield* iterate(source, groovy)) {
    results.push(
      yield* item instanceof GroovyCollection
        ? collectNested(item, closure, groovy)
        : groovy.call(closure, [item]),
    );
  }
  return listOf(results);
}

function* rowsOf(source: Value, groovy: Groovy): Task<Value[][]> {
  const rows: Value[][] = [];
  for (const row of yield* iterate(source, groovy)) rows.push(yield* elementsOf(row, groovy));
  return rows;
}

/** The first list varies fastest. */
function* combinations(source: Value, groovy: Groovy): Task<Value> {
  let all: Value[][] = [[]];
  for (const row of yield* rowsOf(source, groovy)) {
    groovy.spend(all.length * row.length * 8);
    const shorter = all;
    all = row.flatMap((item) => shorter.map((start) => [...start, item]));
  }
  return listOf(all.filter((combination) => combination.length > 0).map(listOf));
}

function cuts({ length }: Value[], cut: (count: number) => Value[], groovy: Groovy): Value {
  groovy.spend(length * length);
  return listOf(Array.from({ length: length + 1 }, (_, count) => listOf(cut(count))));
}

function permutations(items: Value[], groovy: Groovy): Value[][] {
  groovy.spend(30 * items.length);
  if (items.length <= 1) return [items];
  return items.flatMap((item, index) =>
    permutations(items.toSpliced(index, 1), groovy).map((rest) => [item, ...rest]),
  );
}

implement(
  types.Iterable,
  anyArray,
)({
  'collate(int, boolean?)': (self, [size, keepsRest = true], groovy) =>
    andThen(elementsOf(self, groovy), (items) => collate(items, size, size, keepsRest, groovy)),
  'collate(int, int, boolean?)': (self, [size, step, keepsRest = true], groovy) =>
    andThen(elementsOf(self, groovy), (items) => collate(items, size, step, keepsRest, groovy)),
  'chop(int...)': (self, sizes, groovy) =>
    andThen(elementsOf(self, groovy), (items) =>
      listOf(sizes.map((size) => listOf(items.splice(0, size < 0 ? items.length : size)))),
    ),
  'flatten(Closure?)': (self, [closure], groovy) =>
    andThen(flatten(self, [], closure, groovy), (items) => similar(self, items, groovy)),
  'collectNested(Closure)': (self, [closure], groovy) => collectNested(self, closure, groovy),
  'combinations(Closure?)': (self, [closure], groovy) =>
    andThen(combinations(self, groovy), (all) => (closure ? groovy.invoke(all, 'collect', [closure]) : all)),
  'eachCombination(Closure)': (self, args, groovy) =>
    andThen(combinations(self, groovy), (all) => nothing(groovy.invoke(all, 'each', args))),
  'permutations()': (self, _, groovy) =>
    andThen(elementsOf(self, groovy), (items) =>
      setOf(permutations(items, groovy).map(listOf), groovy, new GroovySet(types.HashSet)),
    ),
  'eachPermutation(Closure)': (self, args, groovy) =>
    andThen(elementsOf(self, groovy), (items) =>
      groovy.invoke(listOf(permutations(items, groovy).map(listOf)), 'each', args),
    ),
  'inits()': (self, _, groovy) =>
    andThen(elementsOf(self, groovy), (items) =>
      cuts(items, (count) => items.slice(0, items.length - count), groovy),
    ),
  'tails()': (self, _, groovy) =>
    andThen(elementsOf(self, groovy), (items) => cuts(items, (count) => items.slice(count), groovy)),
  'transpose()': function* (self, _, groovy) {
    for (const row of yield* iterate(self, groovy)) yield* groovy.cast(row, types.List);
    const rows = yield* rowsOf(self, groovy);
    const length = rows.reduce((shortest, row) => Math.min(shortest, row.length), rows[0]?.length ?? 0);
    return listOf(Array.from({ length }, (_, index) => listOf(rows.map((row) => row[index] ?? null))));
  },
});
