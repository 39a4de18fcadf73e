import { GroovyList, GroovySet, listOf } from '../../model/collections.ts';
import type { Groovy } from '../../model/groovy.ts';
import { MapEntry } from '../../model/key-table.ts';
import type { GroovyMap } from '../../model/map.ts';
import { libraryClass } from '../../model/registry.ts';
import { type Eventually, settle, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { implement, implementStatics } from '../implement.ts';
import { javaEquals } from '../objects/equality.ts';
import { hashOf } from '../objects/hashing.ts';
import { checkWritable, type Predicate, testOf } from '../objects/iteration.ts';
import { javaText } from '../objects/text.ts';
import { contains } from './similar.ts';

/** The keys or the entries of a map. It shows the map's changes, and removing from it changes the map. */
export class MapView extends GroovySet {
  constructor(
    map: GroovyMap,
    private readonly shows: 'keys' | 'entries',
  ) {
    super(shows === 'keys' ? keySetClass : entrySetClass, map.table);
    this.isReadOnly = map.isReadOnly;
  }

  override get items(): readonly Value[] {
    return this.shows === 'keys' ? super.items : this.table.entries();
  }

  override has(item: Value, groovy: Groovy): Eventually<boolean> {
    return this.shows === 'keys' ? super.has(item, groovy) : contains(this.items, item, groovy);
  }

  override add(_item: Value, groovy: Groovy): never {
    throw groovy.error(types.UnsupportedOperationException, null);
  }

  override remove(item: Value, groovy: Groovy): Eventually<boolean> {
    return super.remove(this.shows === 'entries' && item instanceof MapEntry ? item.key : item, groovy);
  }
}

const keySetClass = libraryClass('java.util.LinkedHashMap$LinkedKeySet', { interfaces: [types.Set] });
const entrySetClass = libraryClass('java.util.LinkedHashMap$LinkedEntrySet', { interfaces: [types.Set] });

/** The values of a map, as they were when it was asked. Removing from it changes the map. */
export class MapValues extends GroovyList {
  constructor(
    readonly map: GroovyMap,
    groovy: Groovy,
  ) {
    super(
      map.entries().map((entry) => entry.value),
      valuesClass,
    );
    this.isDetached = true;
    groovy.spend(map.table.listingSteps);
  }
}

const valuesClass = libraryClass('java.util.LinkedHashMap$LinkedValues', { interfaces: [types.Collection] });

function* removeValues(self: MapValues, holds: Predicate, groovy: Groovy): Task<boolean> {
  const { map } = self;
  checkWritable(map, groovy);
  for (const entry of map.entries()) if (yield* settle(holds(entry.value))) map.table.delete(entry);
  const hasChanged = self.size !== map.size;
  self.items = map.entries().map((entry) => entry.value);
  return hasChanged;
}

implement<MapValues>(valuesClass)({
  'removeAll|removeIf(Closure)': (self, [closure], groovy) =>
    removeValues(self, testOf(closure, groovy), groovy),
  'removeAll(Collection)': (self, [items], groovy) =>
    removeValues(self, (value) => contains(items, value, groovy), groovy),
  sort: (self, args, groovy) => groovy.dispatch(listOf(self.items), 'sort', args),
  unique: (self, args, groovy) => groovy.dispatch(listOf(self.items), 'unique', args),
});

implement<MapEntry>(types.Entry)({
  'getKey()': (self) => self.key,
  'getValue()': (self) => self.value,
  'setValue(Object)': (self, [value]) => {
    const old = self.value;
    self.value = value;
    return old;
  },
  'toString()': function* ({ key, value }, _, groovy) {
    return `${yield* javaText(key, groovy)}=${yield* javaText(value, groovy)}`;
  },
  'equals(Object)': (self, [other], groovy) =>
    other instanceof MapEntry &&
    javaEquals(listOf([self.key, self.value]), listOf([other.key, other.value]), groovy),
  'hashCode()': function* ({ key, value }, _, groovy) {
    return (yield* settle(hashOf(key, groovy))) ^ (yield* settle(hashOf(value, groovy)));
  },
});

implementStatics(
  libraryClass('groovy.util.MapEntry'),
  libraryClass('java.util.AbstractMap$SimpleEntry'),
)({
  'new(Object, Object)': (_, [key, value]) => new MapEntry(key, value),
});
