import { Closure } from '../../model/closure.ts';
import { GroovyArray, GroovyCollection, GroovyList, GroovySet } from '../../model/collections.ts';
import { Facade } from '../../model/facade.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { MapEntry } from '../../model/key-table.ts';
import { checkCollectionSize } from '../../model/limits.ts';
import { GroovyMap } from '../../model/map.ts';
import { GroovyRange } from '../../model/range.ts';
import { libraryClass, libraryInterface } from '../../model/registry.ts';
import { andThen, type Eventually, isTask, settle, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import { GroovyObject, type Value } from '../../model/value.ts';
import { truthOf } from './truth.ts';

/** Gives the next element, or `undefined` at the end. */
export type Cursor = () => Eventually<Value | undefined>;

/** A `java.util.Iterator` over a cursor. */
export class GroovyIterator extends GroovyObject {
  /** What `next` gave last, until it is removed. */
  last: Value | undefined;
  private ahead: { readonly item: Value | undefined } | null = null;

  constructor(
    private readonly cursor: Cursor,
    readonly remove: ((item: Value) => Eventually<unknown>) | null = null,
    /** Answers without moving on, so that the source may still change before `next`. */
    private readonly hasMore: (() => boolean) | null = null,
  ) {
    super();
  }

  get type(): GroovyClass {
    return iteratorClass;
  }

  hasNext(): Eventually<boolean> {
    if (this.hasMore) return this.hasMore();
    if (this.ahead) return this.ahead.item !== undefined;
    return andThen(this.cursor(), (item) => (this.ahead = { item }).item !== undefined);
  }

  next(): Eventually<Value | undefined> {
    const { ahead } = this;
    this.ahead = null;
    return andThen(ahead ? ahead.item : this.cursor(), (item) => (this.last = item));
  }
}

export const iteratorClass = libraryClass('java.util.ArrayList$Itr', {
  interfaces: [types.Iterator, libraryInterface('java.util.Enumeration')],
});

/** A lazy collection or map, as opposed to the proxy of an entity. */
export function isContainerFacade(value: Value): value is Facade {
  return (
    value instanceof Facade &&
    (value.type.isSubclassOf(types.Collection) || value.type.isSubclassOf(types.Map))
  );
}

/** The collection behind a lazy one, and any other value itself. */
export function unveiled(value: Value): Eventually<Value> {
  return isContainerFacade(value) ? value.target() : value;
}

/** Like Java's, it fails when the collection changes behind its back. */
export function iteratorOf(source: GroovyCollection | GroovyMap, groovy: Groovy): GroovyIterator {
  const isSnapshot = source.type.packageName === 'java.util.concurrent';
  const isLive = source instanceof GroovyList && !isSnapshot;
  const copy = isLive || source instanceof GroovyRange ? null : elementsNow(source);
  let expectedSize = source.size;
  let index = 0;
  groovy.spend(8 + (copy ? listingSteps(source) : 0));
  const hasMore = (): boolean => index !== (copy?.length ?? source.size);
  const next = (): Value | undefined => {
    if (!hasMore()) return undefined;
    if (source.size !== expectedSize && !isSnapshot)
      throw groovy.error(types.ConcurrentModificationException, null);
    groovy.spend(2);
    if (source instanceof GroovyRange) return source.elements.at(index++);
    return (copy ?? (source instanceof GroovyList ? source.items : []))[index++] ?? null;
  };
  const remove = (item: Value): Eventually<unknown> => {
    checkWritable(source, groovy);
    if (source instanceof GroovyList) checkResizable(source, groovy, 'remove');
    expectedSize--;
    if (source instanceof GroovyList)
      return source.items.splice(isLive ? --index : source.items.indexOf(item), 1);
    if (source instanceof GroovySet) return source.remove(item, groovy);
    return source instanceof GroovyMap && item instanceof MapEntry ? source.table.delete(item) : null;
  };
  return new GroovyIterator(next, remove, hasMore);
}

/** An array cannot change its length, so it needs no copy. */
function elementsNow(source: GroovyCollection | GroovyMap): readonly Value[] {
  if (source instanceof GroovyMap) return source.entries();
  return source instanceof GroovyArray ? source.items : [...source.items];
}

function listingSteps(source: GroovyCollection | GroovyMap): number {
  return source instanceof GroovySet || source instanceof GroovyMap ? source.table.listingSteps : source.size;
}

export function checkWritable(target: GroovyCollection | GroovyMap, groovy: Groovy): void {
  if (target instanceof GroovyCollection && target.isDetached)
    throw groovy.unsupported(`this change to an object of ${target.type.name}`);
  if (target.isReadOnly) throw groovy.error(types.UnsupportedOperationException, null);
}

/** `message` is how Java words the refusal, which depends on the way that the change took. */
export function checkResizable(
  target: GroovyCollection,
  groovy: Groovy,
  message: string | null = null,
): void {
  if (target.isFixedSize) throw groovy.error(types.UnsupportedOperationException, message);
}

export function cursorOf(items: readonly Value[]): Cursor {
  let index = 0;
  return () => items[index++];
}

/** What `for (x in value)` visits. */
export function* cursorOver(value: Value, groovy: Groovy): Task<Cursor> {
  const source = yield* settle(unveiled(value));
  if (source === null) return cursorOf([]);
  const isContainer = source instanceof GroovyCollection || source instanceof GroovyMap;
  if (!isContainer && !groovy.overrides(source, 'iterator')) return cursorOf([source]);
  const iterator = isContainer ? iteratorOf(source, groovy) : yield* groovy.invoke(source, 'iterator');
  if (iterator instanceof GroovyIterator) return () => iterator.next();
  return () =>
    andThen(groovy.dispatch(iterator, 'hasNext'), (has) =>
      has === true ? groovy.dispatch(iterator, 'next') : undefined,
    );
}

/** The elements for a `for … of`. A collection is read as the loop goes, and anything else beforehand. */
export function* iterate(value: Value, groovy: Groovy): Task<Iterable<Value>> {
  const source = yield* settle(unveiled(value));
  if (!(source instanceof GroovyCollection || source instanceof GroovyMap))
    return yield* elementsOf(source, groovy);
  const iterator = iteratorOf(source, groovy);
  const next = (): IteratorResult<Value> => {
    const item = iterator.next() as Value | undefined;
    return item === undefined ? { done: true, value: null } : { done: false, value: item };
  };
  return { [Symbol.iterator]: () => ({ next }) };
}

export function* elementsOf(value: Value, groovy: Groovy): Task<Value[]> {
  if (!(value instanceof GroovyCollection)) return yield* drain(yield* cursorOver(value, groovy), groovy);
  checkCollectionSize(value.size);
  groovy.spend(listingSteps(value));
  return [...value.items];
}

export function* drain(next: Cursor, groovy: Groovy, most = Infinity): Task<Value[]> {
  const items: Value[] = [];
  while (items.length < most) {
    const item = yield* settle(next());
    if (item === undefined) break;
    groovy.spend(2);
    checkCollectionSize(items.push(item));
  }
  return items;
}

export type Predicate = (item: Value) => Eventually<boolean>;

export function* indexWhere(items: Iterable<Value>, holds: Predicate, groovy: Groovy): Task<number> {
  let index = 0;
  for (const item of items) {
    groovy.spend(1);
    const result = holds(item);
    if (isTask(result) ? yield* result : result) return index;
    index++;
  }
  return -1;
}

/** How many items pass the closure before the first that does not. */
export function* leadingRun(items: readonly Value[], closure: Value, groovy: Groovy): Task<number> {
  const index = yield* indexWhere(items, not(testOf(closure, groovy)), groovy);
  return index < 0 ? items.length : index;
}

export function* filter(items: Iterable<Value>, holds: Predicate): Task<Value[]> {
  const kept: Value[] = [];
  for (const item of items) if (yield* settle(holds(item))) kept.push(item);
  return kept;
}

export function not(holds: Predicate): Predicate {
  return (item) => andThen(holds(item), (result) => !result);
}

/** Calls a closure for an element. One with two parameters gets a map's entry as key and value. */
export function visit(closure: Value, item: Value, groovy: Groovy): Eventually<Value> {
  if (!(closure instanceof Closure)) return groovy.call(closure, [item]);
  return closure.run(
    item instanceof MapEntry && closure.parameterCount === 2 ? [item.key, item.value] : [item],
    groovy,
  );
}

/** Without a closure, it tests the element itself. */
export function testOf(closure: Value | undefined, groovy: Groovy): Predicate {
  return (item) =>
    andThen(closure === undefined ? item : visit(closure, item, groovy), (result) => truthOf(result, groovy));
}
