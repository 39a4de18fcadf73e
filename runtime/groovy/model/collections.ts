import type { GroovyClass } from './groovy-class.ts';
import type { Groovy } from './groovy.ts';
import { KeyTable } from './key-table.ts';
import { checkCollectionSize } from './limits.ts';
import { SmallInteger } from './numbers.ts';
import { andThen, type Eventually, settle, type Task } from './task.ts';
import { types } from './types.ts';
import { GroovyObject, type Value } from './value.ts';

/** A list, set, range or array. */
export abstract class GroovyCollection extends GroovyObject {
  isReadOnly = false;
  /** A copy where Java has a view, so that a change to it would not reach what it shows. */
  isDetached = false;
  /** Its elements can be replaced, but none can be added or removed. */
  isFixedSize = false;

  /** In the order of iteration. */
  abstract readonly items: readonly Value[];

  get size(): number {
    return this.items.length;
  }
}

export class GroovyList extends GroovyCollection {
  constructor(
    public items: Value[] = [],
    readonly type: GroovyClass = types.ArrayList,
  ) {
    super();
    checkCollectionSize(items.length);
  }
}

export class GroovyArray extends GroovyCollection {
  readonly type: GroovyClass;

  constructor(
    readonly componentType: GroovyClass,
    readonly items: Value[],
  ) {
    super();
    this.type = componentType.arrayType();
  }
}

export class GroovySet extends GroovyCollection {
  constructor(
    readonly type: GroovyClass = types.LinkedHashSet,
    readonly table: KeyTable = KeyTable.suitedTo(type),
  ) {
    super();
  }

  get items(): readonly Value[] {
    return this.table.entries().map((entry) => entry.key);
  }

  override get size(): number {
    return this.table.size;
  }

  has(item: Value, groovy: Groovy): Eventually<boolean> {
    return andThen(this.table.find(item, groovy), (entry) => entry !== undefined);
  }

  /** Says whether the item was new. */
  add(item: Value, groovy: Groovy): Eventually<boolean> {
    return andThen(this.table.put(item, true, groovy), (old) => old === undefined);
  }

  remove(item: Value, groovy: Groovy): Eventually<boolean> {
    return andThen(this.table.remove(item, groovy), (entry) => entry !== undefined);
  }
}

export function listOf(values: Iterable<Value>): GroovyList {
  return new GroovyList([...values]);
}

export function* setOf(values: Iterable<Value>, groovy: Groovy, set = new GroovySet()): Task<GroovySet> {
  for (const value of values) yield* settle(set.add(value, groovy));
  return set;
}

export function byteArrayOf(bytes: Uint8Array): GroovyArray {
  return new GroovyArray(types.byte, Array.from(bytes, SmallInteger.byte));
}

export function bytesOf(array: GroovyArray): Uint8Array {
  return Uint8Array.from(array.items, (item) => (item instanceof SmallInteger ? item.value : 0));
}
