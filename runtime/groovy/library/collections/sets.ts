import { GroovySet, listOf, setOf } from '../../model/collections.ts';
import { addBehaviour } from '../../model/define.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { KeyTable, type MapEntry } from '../../model/key-table.ts';
import type { GroovyMap } from '../../model/map.ts';
import type { NativeFunction } from '../../model/signature.ts';
import { andThen, type Eventually, settle, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { implement, implementStatics } from '../implement.ts';
import { similar } from './similar.ts';
import { comparisonOf } from './sorting.ts';

/** Java sizes a copy's table for its content, and the order of a HashSet or HashMap follows from that. */
export function tableFor(type: GroovyClass, buckets: number | undefined): KeyTable {
  const table = KeyTable.suitedTo(type);
  if (buckets !== undefined) table.reserve(buckets);
  return table;
}

implementStatics(
  types.HashSet,
  types.LinkedHashSet,
  types.TreeSet,
)({
  'new(int?)': (type, [buckets]) => new GroovySet(type, tableFor(type, buckets)),
  'new(Collection)': (type, [items], groovy) =>
    setOf(
      items,
      groovy,
      new GroovySet(type, tableFor(type, Math.max(Math.floor(items.length / 0.75) + 1, 16))),
    ),
});

implementStatics(types.TreeSet)({
  'new(Comparator)': (type, [rule], groovy) =>
    new GroovySet(type, new KeyTable('sorted', comparisonOf(rule, groovy))),
});

implement<GroovySet>(types.Set)({
  'contains|isCase(Object)': (self, [item], groovy) => self.has(item, groovy),
  'or(Iterable)': (self, [items], groovy) => groovy.dispatch(self, 'plus', [listOf(items)]),
  'and(Iterable)': (self, [items], groovy) => groovy.dispatch(self, 'intersect', [listOf(items)]),
});

type Side = (order: number) => boolean;

/** The entries of a sorted table whose keys lie on one side of a bound. */
export function* entriesBeside(table: KeyTable, bound: Value, side: Side, groovy: Groovy): Task<MapEntry[]> {
  const found: MapEntry[] = [];
  groovy.spend(2 * table.size);
  for (const entry of table.entries())
    if (side(yield* settle(table.compare(entry.key, bound, groovy)))) found.push(entry);
  return found;
}

/** Where `floor`, `lower`, `ceiling` and `higher` look, and which end they take. */
const NEIGHBOURS: Record<string, readonly [Side, number]> = {
  floor: [(order) => order <= 0, -1],
  lower: [(order) => order < 0, -1],
  ceiling: [(order) => order >= 0, 0],
  higher: [(order) => order > 0, 0],
};

export function endEntry(table: KeyTable, index: number, groovy: Groovy): MapEntry {
  const entry = table.entryAt(index);
  if (!entry) throw groovy.error(types.NoSuchElementException, null);
  return entry;
}

export function pollEntry(table: KeyTable, index: number): MapEntry | null {
  const entry = table.entryAt(index);
  if (entry) table.delete(entry);
  return entry ?? null;
}

function part(self: GroovySet, bound: Value, side: Side, groovy: Groovy): Eventually<Value> {
  return andThen(entriesBeside(self.table, bound, side, groovy), (entries) =>
    similar(
      self,
      entries.map(({ key }) => key),
      groovy,
    ),
  );
}

implement<GroovySet>(types.SortedSet)({
  'first()': (self, _, groovy) => endEntry(self.table, 0, groovy).key,
  'last()': (self, _, groovy) => endEntry(self.table, -1, groovy).key,
  'pollFirst()': (self) => pollEntry(self.table, 0)?.key ?? null,
  'pollLast()': (self) => pollEntry(self.table, -1)?.key ?? null,
  'headSet(Object)': (self, [bound], groovy) => part(self, bound, (order) => order < 0, groovy),
  'tailSet(Object)': (self, [bound], groovy) => part(self, bound, (order) => order >= 0, groovy),
  'descendingSet()': (self, _, groovy) => setOf(self.items.toReversed(), groovy),
});

for (const [name, [side, end]] of Object.entries(NEIGHBOURS)) {
  const find = (
    { table }: GroovySet | GroovyMap,
    [bound = null]: Value[],
    groovy: Groovy,
  ): Eventually<MapEntry | null> =>
    andThen(entriesBeside(table, bound, side, groovy), (entries) => entries.at(end) ?? null);
  const findKey: NativeFunction<GroovySet | GroovyMap> = (...args) =>
    andThen(find(...args), (entry) => entry?.key ?? null);
  addBehaviour(types.SortedSet.behaviour, { methods: { [`${name}(Object)`]: findKey } });
  addBehaviour(types.SortedMap.behaviour, {
    methods: { [`${name}Key(Object)`]: findKey, [`${name}Entry(Object)`]: find },
  });
}
