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
  /** The transaction has locked the row and not written it since, so that locking it needs no statement. */
  isLocked: boolean;
  /** The transaction has read or written the row. */
  isFresh?: boolean;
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

  /** The other sides of one-to-ones that have been looked up, by their owners. */
  readonly partners: Map<string, Instance> = new Map();
  /** What a `batchSize` may load along with something else. A flush empties it. */
  readonly batchable: Set<EntityProxy | PersistentCollection> = new Set();

  add(entry: EntityEntry): EntityEntry {
    this.entries.set(entry.object, entry);
    this.objects.set(entry.key, entry.object);
    return entry;
  }

  /** A proxy for the row stays. */
  remove(entry: EntityEntry): void {
    this.entries.delete(entry.object);
    this.forgetRow(entry);
  }

  /** The next query of the row will read it anew. */
  forgetRow({ object, key }: EntityEntry): void {
    this.objects.delete(key);
    this.nullifiableKeys.delete(key);
    for (const [owner, partner] of this.partners) if (partner === object) this.partners.delete(owner);
  }

  entryAt(key: string): EntityEntry | undefined {
    return this.entries.get(this.objects.get(key) ?? null);
  }

  clear(): void {
    for (const proxy of this.proxies.values()) proxy.session = null;
    for (const collection of this.collections) collection.session = null;
    for (const part of [
      this.entries,
      this.objects,
      this.proxies,
      this.collections,
      this.nullifiableKeys,
      this.partners,
      this.batchable,
    ])
      if (part.size > 0) part.clear();
  }
}
