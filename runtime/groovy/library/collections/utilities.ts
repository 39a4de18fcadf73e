import { GroovyList, GroovySet, listOf, setOf } from '../../model/collections.ts';
import { addConstants } from '../../model/define.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import { MapEntry } from '../../model/key-table.ts';
import { GroovyMap } from '../../model/map.ts';
import { libraryClass } from '../../model/registry.ts';
import type { NativeFunction } from '../../model/signature.ts';
import { andThen } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { implementStatics } from '../implement.ts';
import { areEqual } from '../objects/equality.ts';
import { readOnly } from './changes.ts';
import { putEntries } from './similar.ts';

function fixed(items: Value[]): GroovyList {
  return readOnly(listOf(items));
}

const arrayViewClass = libraryClass('java.util.Arrays$ArrayList', { interfaces: [types.List] });

function fixedSize(items: Value[]): GroovyList {
  return Object.assign(new GroovyList(items, arrayViewClass), { isFixedSize: true });
}

function pairs(keysAndValues: Value[]): MapEntry[] {
  return keysAndValues.flatMap((key, index) =>
    index % 2 === 0 ? [new MapEntry(key, keysAndValues[index + 1] ?? null)] : [],
  );
}

/** A static method that is a method of its first argument under another name. */
function forwarding(name: string, ...leading: Value[]): NativeFunction<GroovyClass> {
  return (_, [target = null, ...rest], groovy) => groovy.dispatch(target, name, [...leading, ...rest]);
}

const collectionsClass = libraryClass('java.util.Collections');
addConstants(collectionsClass, {
  EMPTY_LIST: fixed([]),
  EMPTY_SET: readOnly(new GroovySet()),
  EMPTY_MAP: readOnly(new GroovyMap()),
});
implementStatics(collectionsClass)({
  'emptyList()': () => fixed([]),
  'emptySet()': () => readOnly(new GroovySet()),
  'emptyMap()': () => readOnly(new GroovyMap()),
  'singletonList(Object)': (_, items) => fixed(items),
  'singleton(Object)': (_, items, groovy) => andThen(setOf(items, groovy), readOnly),
  'singletonMap(Object, Object)': (_, entry, groovy) =>
    andThen(putEntries(new GroovyMap(), pairs(entry), groovy), readOnly),
  'nCopies(int, Object)': (_, [count, item], groovy) => groovy.dispatch(listOf([item]), 'multiply', [count]),
  'unmodifiableList|unmodifiableSet|unmodifiableMap|unmodifiableCollection(Object)':
    forwarding('asUnmodifiable'),
  'synchronizedList|synchronizedSet|synchronizedMap|synchronizedCollection(Object)': (_, [target]) => target,
  'reverseOrder()': (_, __, groovy) => groovy.dispatch(types.Comparator, 'reverseOrder'),
  'copy(Object, List)': function* (_, [target, items], groovy) {
    if (items.length > Number(yield* groovy.invoke(target, 'size')))
      throw groovy.error(types.IndexOutOfBoundsException, 'Source does not fit in dest');
    for (const [index, item] of items.entries()) yield* groovy.invoke(target, 'set', [index, item]);
    return null;
  },
  sort: forwarding('sort'),
  reverse: forwarding('reverse', true),
  shuffle: forwarding('shuffle'),
  swap: forwarding('swap'),
  max: forwarding('max'),
  min: forwarding('min'),
  addAll: forwarding('addAll'),
  disjoint: forwarding('disjoint'),
  frequency: forwarding('count'),
});

implementStatics(libraryClass('java.util.Arrays'))({
  'asList(Object[])': (_, [array]) => fixedSize(array.items),
  'asList(Object...)': (_, items) => fixedSize(items),
  'toString|deepToString(Object)': (_, [array], groovy) =>
    array === null ? 'null' : groovy.dispatch(array, 'toArrayString'),
  'equals|deepEquals(Object, Object)': (_, [left, right], groovy) => areEqual(left, right, groovy),
  sort: forwarding('sort'),
  'stream(Object)': forwarding('stream'),
});

implementStatics(types.List)({
  'of(Object...)': (_, items) => fixed(items),
  'copyOf(Collection)': (_, [items]) => fixed(items),
});

implementStatics(types.Set)({
  'of(Object...)': (_, items, groovy) => andThen(setOf(items, groovy), readOnly),
  'copyOf(Collection)': (_, [items], groovy) => andThen(setOf(items, groovy), readOnly),
});

implementStatics(types.Map)({
  'of(Object...)': (_, items, groovy) => andThen(putEntries(new GroovyMap(), pairs(items), groovy), readOnly),
  'copyOf(Object)': forwarding('asImmutable'),
  'entry(Object, Object)': (_, [key, value]) => new MapEntry(key, value),
});
