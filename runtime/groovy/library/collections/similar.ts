import { classOf, isInstance } from '../../model/class-of.ts';
import { GroovyArray, GroovyList, GroovySet, setOf } from '../../model/collections.ts';
import type { Groovy } from '../../model/groovy.ts';
import { KeyTable, MapEntry } from '../../model/key-table.ts';
import { GroovyMap } from '../../model/map.ts';
import { andThen, type Eventually, settle, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { areEqual, javaEquals } from '../objects/equality.ts';
import { cursorOf, GroovyIterator, indexWhere, type Predicate } from '../objects/iteration.ts';
import { MapView } from './map-views.ts';

/** An empty set with the same kind of order. */
function similarSet({ table }: GroovySet): GroovySet {
  return table.order === 'sorted'
    ? new GroovySet(types.TreeSet, new KeyTable('sorted', table.comparison))
    : new GroovySet();
}

function similarMap({ table }: GroovyMap): GroovyMap {
  return table.order === 'sorted'
    ? new GroovyMap(types.TreeMap, new KeyTable('sorted', table.comparison))
    : new GroovyMap();
}

/** Gives the items in a container like the one that they came from: a set, a map, or else a list. */
export function* similar(source: Value, items: Value[], groovy: Groovy): Task<Value> {
  groovy.spend(items.length);
  if (source instanceof GroovySet && !(source instanceof MapView))
    return yield* setOf(items, groovy, similarSet(source));
  if (source instanceof GroovySet) return yield* setOf(items, groovy);
  if (source instanceof GroovyMap) return yield* putEntries(similarMap(source), items, groovy);
  return new GroovyList(items, classOf(source) === types.LinkedList ? types.LinkedList : types.ArrayList);
}

/** Like `similar`, for the methods that keep an array an array and an iterator an iterator. */
export function sameKind(source: Value, items: Value[], groovy: Groovy): Eventually<Value> {
  if (source instanceof GroovyArray) return new GroovyArray(source.componentType, items);
  if (isInstance(source, types.Iterator)) return new GroovyIterator(cursorOf(items));
  return similar(source, items, groovy);
}

export function* putEntries(map: GroovyMap, entries: Iterable<Value>, groovy: Groovy): Task<GroovyMap> {
  for (const entry of entries) {
    groovy.spend(4);
    if (entry instanceof MapEntry) yield* settle(map.put(entry.key, entry.value, groovy));
  }
  return map;
}

export function* contains(items: Iterable<Value>, wanted: Value, groovy: Groovy): Task<boolean> {
  return (yield* indexWhere(items, (item) => javaEquals(wanted, item, groovy), groovy)) >= 0;
}

/** Tests membership by Groovy's `==`, with a short cut when all values are of one primitive kind. */
export function memberOf(items: readonly Value[], groovy: Groovy): Predicate {
  const kind = typeof items[0];
  const primitives = kind !== 'object' && items.every((item) => typeof item === kind) ? new Set(items) : null;
  return (wanted) => {
    if (primitives && typeof wanted === kind) return primitives.has(wanted);
    return andThen(
      indexWhere(items, (item) => areEqual(wanted, item, groovy), groovy),
      (index) => index >= 0,
    );
  };
}
