import type { Instance, Value } from '../../groovy/index.ts';
import type { Entity } from '../mapping/model.ts';
import type { PersistentCollection } from './collections/persistent-collection.ts';
import type { Id } from './identifiers.ts';
import type { EntityProxy } from './proxy.ts';

export type Status = 'loading' | 'saving' | 'managed' | 'read-only' | 'deleted' | 'gone';

/** What a session knows of one of its objects. */
export interface EntityEntry {
  readonly object: Instance;
  readonly entity: Entity;
  id: Id;
  key: string;
  status: Status;
  /** The value of each of the entity's properties as last read or written; null when that is not known. */
  loadedState: Value[] | null;
  deletedState?: Value[];
  version: Value;
  existsInDatabase: boolean;
  /** The transaction has written or locked the row, so that locking it needs no statement. */
  isLocked: boolean;
}

export function isLive(entry: EntityEntry | undefined): boolean {
  return entry !== undefined && entry.status !== 'deleted' && entry.status !== 'gone';
}

/** The identity map: one object for each row. A flush visits them in the order in which they came. */
export class PersistenceContext {
  readonly entries: Map<Value, EntityEntry> = new Map();
  readonly objects: Map<string, Instance> = new Map();
  readonly proxies: Map<string, EntityProxy> = new Map();
  readonly collections: Set<PersistentCollection> = new Set();
  /** The rows that are to be deleted, to which no inserted or deleted row may point. */
  readonly nullifiableKeys: Set<string> = new Set();

  add(entry: EntityEntry): EntityEntry {
    this.entries.set(entry.object, entry);
    this.objects.set(entry.key, entry.object);
    return entry;
  }

  remove({ object, key }: EntityEntry): void {
    this.entries.delete(object);
    this.objects.delete(key);
    this.proxies.delete(key);
    this.nullifiableKeys.delete(key);
  }

  entryAt(key: string): EntityEntry | undefined {
    return this.entries.get(this.objects.get(key) ?? null);
  }

  clear(): void {
    for (const proxy of this.proxies.values()) proxy.session = null;
    for (const collection of this.collections) collection.session = null;
    for (const part of [this.entries, this.objects, this.proxies, this.collections, this.nullifiableKeys])
      part.clear();
  }
}
