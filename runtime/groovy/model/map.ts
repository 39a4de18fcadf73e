import type { GroovyClass } from './groovy-class.ts';
import type { Groovy } from './groovy.ts';
import { KeyTable, type MapEntry } from './key-table.ts';
import { andThen, type Eventually } from './task.ts';
import { types } from './types.ts';
import { GroovyObject, type Value } from './value.ts';

export class GroovyMap extends GroovyObject {
  isReadOnly = false;

  constructor(
    readonly type: GroovyClass = types.LinkedHashMap,
    readonly table: KeyTable = KeyTable.suitedTo(type),
  ) {
    super();
  }

  get size(): number {
    return this.table.size;
  }

  /** A copy, in the order of iteration. Each has a `key` and a `value`. */
  entries(): MapEntry[] {
    return this.table.entries();
  }

  get(key: Value, groovy: Groovy): Eventually<Value | undefined> {
    return andThen(this.table.find(key, groovy), (entry) => entry?.value);
  }

  /** Gives the value that the key had before. */
  put(key: Value, value: Value, groovy: Groovy): Eventually<Value | undefined> {
    return this.table.put(key, value, groovy);
  }

  /** Gives `undefined` when the key is absent. */
  getText(key: string): Value | undefined {
    return this.table.findSame(key)?.value;
  }

  /** Not for a sorted map. */
  putText(key: string, value: Value): void {
    this.table.putSame(key, value);
  }

  removeText(key: string): void {
    const entry = this.table.findSame(key);
    if (entry) this.table.delete(entry);
  }
}

export function mapOf(entries: Iterable<readonly [string, Value]>): GroovyMap {
  const map = new GroovyMap();
  for (const [key, value] of entries) map.putText(key, value);
  return map;
}
