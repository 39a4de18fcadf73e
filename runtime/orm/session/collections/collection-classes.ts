import {
  defineClass,
  defineInterface,
  types,
  type Groovy,
  type GroovyClass,
  type MethodDefinitions,
  type NativeFunction,
  type Task,
  type Value,
} from '../../../groovy/index.ts';
import type { CollectionShape } from '../../mapping/model.ts';
import type { PersistentCollection } from './persistent-collection.ts';

const PERSISTENT_COLLECTION = defineInterface('org.hibernate.collection.spi.PersistentCollection');

/** A method that changes nothing, and so spares the comparison that `forward` makes. */
function reading(name: string): NativeFunction<PersistentCollection> {
  return function* (collection, args, groovy) {
    return yield* groovy.invoke(yield* collection.target(), name, args);
  };
}

/** Setting an element makes a list dirty, even if that element was there already. */
function replacing(name: string): NativeFunction<PersistentCollection> {
  return function* (collection, args, groovy) {
    const content = yield* collection.target();
    const before = collection.orm.images.of(content);
    const result = yield* groovy.invoke(content, name, args);
    collection.noteChange(before);
    return result;
  };
}

function* add(collection: PersistentCollection, args: Value[], groovy: Groovy): Task<Value> {
  if (collection.canQueue && collection.property.shape === 'bag') {
    collection.queuedAdditions.items.push(...args);
    collection.noteChange({ kind: 'not-loaded' });
    return true;
  }
  const content = yield* collection.target();
  const { size } = content;
  const before = collection.orm.images.of(content);
  const result = yield* groovy.invoke(content, 'add', args);
  if (content.size !== size) collection.noteChange(before);
  return result;
}

function* leftShift(collection: PersistentCollection, args: Value[], groovy: Groovy): Task<Value> {
  yield* add(collection, args, groovy);
  return collection;
}

function* clear(collection: PersistentCollection, _args: Value[], groovy: Groovy): Task<Value> {
  // Orphans can only be found among members that were loaded.
  if (!collection.canQueue || collection.property.cascade.deletesOrphans) {
    return yield* collection.forward((content) => groovy.invoke(content, 'clear'));
  }
  collection.isClearQueued = true;
  collection.queuedAdditions.items = [];
  collection.noteChange({ kind: 'not-loaded' });
  return null;
}

const COMMON: MethodDefinitions<PersistentCollection> = {
  'wasInitialized()': (collection) => collection.content !== null,
  'size()': reading('size'),
  'isEmpty()': reading('isEmpty'),
  'clear()': clear,
};

const OF_COLLECTIONS: MethodDefinitions<PersistentCollection> = {
  ...COMMON,
  'isDirty()': (collection) => collection.isDirty,
  'contains(Object | null)': reading('contains'),
  'add(Object | null)': add,
  'leftShift(Object | null)': leftShift,
};

const OF_LISTS: MethodDefinitions<PersistentCollection> = {
  ...OF_COLLECTIONS,
  'get(int)': reading('get'),
  'getAt(int)': reading('getAt'),
  'set(int, Object | null)': replacing('set'),
  'putAt(int, Object | null)': replacing('putAt'),
};

function wrapper(
  name: string,
  contract: GroovyClass,
  methods: MethodDefinitions<PersistentCollection>,
): GroovyClass {
  return defineClass({
    name: `org.hibernate.collection.internal.${name}`,
    implements: [contract, PERSISTENT_COLLECTION],
    methods,
  });
}

const CLASSES: Readonly<Record<CollectionShape, GroovyClass>> = {
  set: wrapper('PersistentSet', types.Set, OF_COLLECTIONS),
  'sorted-set': wrapper('PersistentSortedSet', types.SortedSet, OF_COLLECTIONS),
  list: wrapper('PersistentList', types.List, OF_LISTS),
  bag: wrapper('PersistentBag', types.List, OF_LISTS),
  map: wrapper('PersistentMap', types.Map, COMMON),
};

export const collectionClasses: readonly GroovyClass[] = [PERSISTENT_COLLECTION, ...Object.values(CLASSES)];

export function collectionClassOf(shape: CollectionShape): GroovyClass {
  return CLASSES[shape];
}
