import type { Closure } from '../../model/closure.ts';
import type { Groovy } from '../../model/groovy.ts';
import { KeyTable, MapEntry } from '../../model/key-table.ts';
import { GroovyMap } from '../../model/map.ts';
import { libraryClass } from '../../model/registry.ts';
import { andThen, type Eventually, mapInOrder, orElse, settle, type Task } from '../../model/task.ts';
import { GString } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { implement, implementStatics, nothing } from '../implement.ts';
import { areEqual, javaEquals } from '../objects/equality.ts';
import { checkWritable, filter, not, type Predicate, testOf } from '../objects/iteration.ts';
import { textOf } from '../objects/text.ts';
import { truthOf } from '../objects/truth.ts';
import { readOnly, viewOf } from './changes.ts';
import { MapValues, MapView } from './map-views.ts';
import { endEntry, entriesBeside, pollEntry, tableFor } from './sets.ts';
import { contains, putEntries, similar } from './similar.ts';
import { comparisonOf } from './sorting.ts';

// A host's subclass may override `get` and `put`, in TypeScript or as Groovy methods, so the GDK goes through both.

function lookUp(self: GroovyMap, key: Value, groovy: Groovy): Eventually<Value> {
  return andThen(self.get(key, groovy), (value) => value ?? null);
}

function put(self: GroovyMap, key: Value, value: Value, groovy: Groovy): Eventually<Value> {
  checkWritable(self, groovy);
  groovy.spend(10);
  if (self.type === types.ConcurrentHashMap && (key === null || value === null))
    throw groovy.error(types.NullPointerException, null);
  return andThen(self.put(key, value, groovy), (old) => old ?? null);
}

function remove(self: GroovyMap, key: Value, groovy: Groovy): Eventually<Value> {
  checkWritable(self, groovy);
  return andThen(self.table.remove(key, groovy), (entry) => entry?.value ?? null);
}

function has(self: GroovyMap, key: Value, groovy: Groovy): Eventually<boolean> {
  return andThen(self.get(key, groovy), (value) => value !== undefined);
}

/** Stores a result of `compute` or `merge`, where null removes the key. */
function store(self: GroovyMap, key: Value, result: Eventually<Value>, groovy: Groovy): Eventually<Value> {
  return andThen(result, (value) =>
    andThen(value === null ? remove(self, key, groovy) : put(self, key, value, groovy), () => value),
  );
}

function* putAll(self: GroovyMap, entries: Iterable<Value>, groovy: Groovy): Task<GroovyMap> {
  for (const item of entries) {
    const entry = yield* groovy.cast(item, types.Entry);
    if (entry instanceof MapEntry) yield* groovy.invoke(self, 'put', [entry.key, entry.value]);
  }
  return self;
}

function* removeWhere(self: GroovyMap, holds: Predicate, groovy: Groovy): Task<boolean> {
  checkWritable(self, groovy);
  groovy.spend(self.table.listingSteps);
  const doomed = yield* filter(self.entries(), holds);
  for (const entry of doomed) if (entry instanceof MapEntry) self.table.delete(entry);
  return doomed.length > 0;
}

function copyOf(self: GroovyMap, groovy: Groovy): Task<GroovyMap> {
  const type =
    self.type.origin === 'library' && !(self instanceof MapWithDefault) ? self.type : types.LinkedHashMap;
  return putEntries(
    new GroovyMap(type, new KeyTable(self.table.order, self.table.comparison)),
    self.entries(),
    groovy,
  );
}

function sharedWith(other: GroovyMap, groovy: Groovy): Predicate {
  return (entry) =>
    entry instanceof MapEntry &&
    andThen(
      other.get(entry.key, groovy),
      (value) => value !== undefined && areEqual(entry.value, value, groovy),
    );
}

function* subMap(self: GroovyMap, keys: Value[], groovy: Groovy): Task<Value> {
  const part = new GroovyMap();
  for (const key of keys) {
    const value = yield* settle(self.get(key, groovy));
    if (value !== undefined) yield* settle(part.put(key, value, groovy));
  }
  return part;
}

implement<GroovyMap>(types.Map)({
  'get(Object)': (self, [key], groovy) => lookUp(self, key, groovy),
  'put(Object, Object)': (self, [key, value], groovy) => put(self, key, value, groovy),
  'getAt(Object)': (self, [key], groovy) =>
    andThen(key instanceof GString ? textOf(key, groovy) : key, (name) =>
      groovy.dispatch(self, 'get', [name]),
    ),
  'putAt(Object, Object)': (self, [key, value], groovy) =>
    andThen(key instanceof GString ? textOf(key, groovy) : key, (name) =>
      andThen(groovy.dispatch(self, 'put', [name, value]), () => value),
    ),
  'get(Object, Object)': (self, [key, fallback], groovy) =>
    orElse(self.get(key, groovy), () => andThen(put(self, key, fallback, groovy), () => fallback)),
  'getOrDefault(Object, Object)': (self, [key, fallback], groovy) =>
    orElse(self.get(key, groovy), () => fallback),
  'containsKey(Object)': (self, [key], groovy) => has(self, key, groovy),
  'containsValue(Object)': (self, [value], groovy) =>
    contains(new MapValues(self, groovy).items, value, groovy),
  'isCase(Object)': (self, [key], groovy) =>
    andThen(groovy.dispatch(self, 'get', [key]), (value) => truthOf(value, groovy)),
  'isEmpty()': (self) => self.size === 0,
  'keySet()': (self) => new MapView(self, 'keys'),
  'entrySet()': (self) => new MapView(self, 'entries'),
  'values()': (self, _, groovy) => new MapValues(self, groovy),
  'remove(Object)': (self, [key], groovy) => remove(self, key, groovy),
  'remove(Object, Object)': (self, [key, value], groovy) =>
    removeWhere(self, (entry) => javaEquals(entry, new MapEntry(key, value), groovy), groovy),
  'removeAll(Closure)': (self, [closure], groovy) => removeWhere(self, testOf(closure, groovy), groovy),
  'retainAll(Closure)': (self, [closure], groovy) => removeWhere(self, not(testOf(closure, groovy)), groovy),
  'clear()': (self, _, groovy) => nothing(removeWhere(self, () => true, groovy)),
  'putAll(Map)': (self, [other], groovy) => nothing(putAll(self, other.entries(), groovy)),
  'putAll(Collection)': (self, [entries], groovy) => putAll(self, entries, groovy),
  'leftShift(Map)': (self, [other], groovy) => putAll(self, other.entries(), groovy),
  'leftShift(Entry)': (self, entries, groovy) => putAll(self, entries, groovy),
  'putIfAbsent(Object, Object)': (self, [key, value], groovy) =>
    andThen(lookUp(self, key, groovy), (old) => old ?? put(self, key, value, groovy)),
  'replace(Object, Object)': (self, [key, value], groovy) =>
    andThen(has(self, key, groovy), (isThere) => (isThere ? put(self, key, value, groovy) : null)),
  'computeIfAbsent(Object, Function)': (self, [key, make], groovy) =>
    andThen(lookUp(self, key, groovy), (old) => old ?? store(self, key, groovy.call(make, [key]), groovy)),
  'computeIfPresent(Object, BiFunction)': (self, [key, change], groovy) =>
    andThen(lookUp(self, key, groovy), (old) =>
      old === null ? null : store(self, key, groovy.call(change, [key, old]), groovy),
    ),
  'compute(Object, BiFunction)': (self, [key, change], groovy) =>
    andThen(lookUp(self, key, groovy), (old) => store(self, key, groovy.call(change, [key, old]), groovy)),
  'merge(Object, Object, BiFunction)': (self, [key, value, join], groovy) =>
    andThen(lookUp(self, key, groovy), (old) =>
      store(self, key, old === null ? value : groovy.call(join, [old, value]), groovy),
    ),
  'forEach(BiConsumer)': (self, [action], groovy) =>
    nothing(mapInOrder(self.entries(), ({ key, value }) => groovy.call(action, [key, value]))),
  'replaceAll(BiFunction)': (self, [change], groovy) =>
    nothing(
      mapInOrder(self.entries(), ({ key, value }) =>
        andThen(groovy.call(change, [key, value]), (changed) => put(self, key, changed, groovy)),
      ),
    ),
  'plus(Map)': (self, [other], groovy) =>
    andThen(copyOf(self, groovy), (copy) => putEntries(copy, other.entries(), groovy)),
  'plus(Collection)': (self, [entries], groovy) =>
    andThen(copyOf(self, groovy), (copy) => putEntries(copy, entries, groovy)),
  'plus(String)': (self, [text], groovy) => andThen(textOf(self, groovy), (start) => start + text),
  'minus(Map)': (self, [other], groovy) =>
    andThen(filter(self.entries(), not(sharedWith(other, groovy))), (kept) => similar(self, kept, groovy)),
  'intersect(Map)': (self, [other], groovy) =>
    andThen(filter(self.entries(), sharedWith(other, groovy)), (kept) => similar(self, kept, groovy)),
  'subMap(Collection)': (self, [keys], groovy) => subMap(self, keys, groovy),
  'subMap(Object...)': (self, keys, groovy) => subMap(self, keys, groovy),
  'equals(Object)': (self, [other], groovy) => areEqual(self, other, groovy),
  'clone()': (self, _, groovy) => copyOf(self, groovy),
  'asImmutable()': (self, _, groovy) => andThen(copyOf(self, groovy), readOnly),
  'asUnmodifiable()': (self, _, groovy) => viewOf(self, groovy),
  'asSynchronized()': (self) => self,
  'toMapString()': (self, _, groovy) => textOf(self, groovy),
  'withDefault(Closure)': (self, [supply]) => new MapWithDefault(self.table, supply),
});

class MapWithDefault extends GroovyMap {
  constructor(
    table: KeyTable,
    readonly supply: Closure,
  ) {
    super(mapWithDefaultClass, table);
  }
}

const mapWithDefaultClass = libraryClass('groovy.lang.MapWithDefault', { interfaces: [types.Map] });
implement<MapWithDefault>(mapWithDefaultClass)({
  'get(Object)': (self, [key], groovy) =>
    orElse(self.get(key, groovy), () =>
      andThen(groovy.call(self.supply, [key]), (value) =>
        andThen(put(self, key, value, groovy), () => value),
      ),
    ),
});

implementStatics(
  types.HashMap,
  types.LinkedHashMap,
  types.TreeMap,
  types.ConcurrentHashMap,
)({
  'new(int?)': (type, [buckets]) => new GroovyMap(type, tableFor(type, buckets)),
  'new(Map)': (type, [other], groovy) =>
    putEntries(
      new GroovyMap(
        type,
        tableFor(
          type,
          other.size > 0 && type !== types.ConcurrentHashMap ? Math.floor(other.size / 0.75 + 1) : undefined,
        ),
      ),
      other.entries(),
      groovy,
    ),
});

implementStatics(types.TreeMap)({
  'new(Comparator)': (type, [rule], groovy) =>
    new GroovyMap(type, new KeyTable('sorted', comparisonOf(rule, groovy))),
});

implement<GroovyMap>(types.SortedMap)({
  'firstKey()': (self, _, groovy) => endEntry(self.table, 0, groovy).key,
  'lastKey()': (self, _, groovy) => endEntry(self.table, -1, groovy).key,
  'firstEntry()': (self) => self.table.entryAt(0) ?? null,
  'lastEntry()': (self) => self.table.entryAt(-1) ?? null,
  'pollFirstEntry()': (self) => pollEntry(self.table, 0),
  'pollLastEntry()': (self) => pollEntry(self.table, -1),
  'headMap(Object)': (self, [bound], groovy) =>
    andThen(
      entriesBeside(self.table, bound, (order) => order < 0, groovy),
      (entries) => similar(self, entries, groovy),
    ),
  'tailMap(Object)': (self, [bound], groovy) =>
    andThen(
      entriesBeside(self.table, bound, (order) => order >= 0, groovy),
      (entries) => similar(self, entries, groovy),
    ),
  'descendingMap()': (self, _, groovy) => putEntries(new GroovyMap(), self.entries().reverse(), groovy),
});
