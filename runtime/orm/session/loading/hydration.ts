import type { ResultRow } from '../../../database/wire.ts';
import { Instance, settle, type Task, type Value } from '../../../groovy/index.ts';
import type { EventId } from '../../../trace/events.ts';
import { HibernateException } from '../../exceptions/classes.ts';
import type { ColumnType } from '../../mapping/column-types.ts';
import {
  roleOf,
  type CollectionProperty,
  type Entity,
  type Property,
  type ToOneProperty,
} from '../../mapping/model.ts';
import type { Member } from '../collections/members.ts';
import { PersistentCollection } from '../collections/persistent-collection.ts';
import type { Id } from '../identifiers.ts';
import type { EntityEntry } from '../persistence-context.ts';
import type { Session } from '../session.ts';
import { assignState, copyState } from '../state.ts';
import type { CollectionLayout, EntityLayout, Fetches } from './layout.ts';

export interface LoadOptions {
  readonly readOnly?: boolean;
  readonly locks?: boolean;
  /** Compares the version of each object that the session has from before this transaction. */
  readonly checksVersions?: boolean;
  /** The object to fill again, for a refresh. */
  readonly into?: Instance;
}

type Texts = readonly (string | null)[];

interface Pending {
  readonly entry: EntityEntry;
  readonly layout: EntityLayout;
  readonly row: ResultRow;
}

interface FetchedCollection {
  readonly property: CollectionProperty;
  readonly owner: Id;
  readonly members: Member[];
}

function at(row: ResultRow, positions: readonly number[]): Texts {
  return positions.map((position) => row[position] ?? null);
}

/**
 * Turns the rows of one result into objects, in two phases: first each row gets its object,
 * and only then are the associations resolved, so that objects of one result find each other.
 */
export class Hydration {
  private readonly pending: Pending[] = [];
  private readonly collections: Map<string, FetchedCollection> = new Map();
  /** The objects of this result, whether it brought them or the session had them. */
  private readonly seen: Set<Instance> = new Set();
  private readonly absentPartners: Set<string> = new Set();

  constructor(
    private readonly session: Session,
    private readonly statement: EventId,
    private readonly options: LoadOptions,
  ) {}

  *readFetches({ entities, collections, partners }: Fetches, row: ResultRow): Task<void> {
    for (const layout of entities) yield* this.readEntity(layout, row);
    for (const layout of collections) yield* this.readMember(layout, row);
    for (const { property, owner, key } of partners) {
      const id = at(row, key).includes(null) ? yield* this.readId(property.owner, at(row, owner)) : null;
      if (id) this.absentPartners.add(this.keyOf(property, id));
    }
  }

  /** A row whose object the session has already is not read again, even if it has changed. */
  *readEntity(layout: EntityLayout, row: ResultRow): Task<Instance | null> {
    const { session } = this;
    const id = yield* this.readId(layout.entity, at(row, layout.key));
    if (id === null) return null;
    const key = session.keyOf(layout.entity, id);
    const known = session.context.objects.get(key);
    if (known) {
      if (!this.seen.has(known)) yield* this.meetAgain(known, layout, row);
      return known;
    }
    const entity = this.classOf(layout, row);
    const { into } = this.options;
    const isRefreshed = into !== undefined && session.loader.isRowOf(into, key);
    const object = isRefreshed ? into : yield* session.loader.instantiate(entity, id);
    const state = {
      loadedState: null,
      version: null,
      existsInDatabase: true,
      isLocked: this.options.locks ?? false,
      isFresh: session.transaction !== null,
    };
    const entry = session.context.add({ object, entity, id, key, status: 'loading', ...state });
    session.orm.tracer.register(object, session.context.proxies.get(key));
    session.orm.tracer.noteSession(object, session);
    this.pending.push({ entry, layout, row });
    this.seen.add(object);
    return object;
  }

  /** Makes sure that a collection is filled even if the result has no row for it. */
  expect(property: CollectionProperty, owner: Id): FetchedCollection {
    const key = this.keyOf(property, owner);
    const fetched = this.collections.get(key) ?? { property, owner, members: [] };
    this.collections.set(key, fetched);
    return fetched;
  }

  *finish(): Task<void> {
    const { session } = this;
    for (const pending of this.pending) yield* this.resolve(pending);
    for (const { entry } of this.pending) session.orm.tracer.loaded(entry.object, 'row', [this.statement]);
    for (const fetched of this.collections.values()) yield* this.fill(fetched);
    for (const { entry } of this.pending) {
      session.orm.tracking.activate(entry.object, entry.entity);
      yield* session.orm.listener.notify(session, entry.object, 'afterLoad');
    }
    // Hibernate keeps the eager collections on a stack.
    for (const { entry } of this.pending.toReversed())
      yield* session.loader.collections.initializeEager(entry);
  }

  *readValue(type: ColumnType, text: string | null | undefined): Task<Value> {
    return text === null || text === undefined
      ? null
      : yield* settle(type.read(text, this.session.orm.groovy));
  }

  *readId({ keyColumns }: Entity, texts: Texts): Task<Id | null> {
    if (texts.includes(null)) return null;
    const id: Value[] = [];
    for (const [index, { type }] of keyColumns.entries()) id.push(yield* this.readValue(type, texts[index]));
    return id;
  }

  *readProperty(property: Exclude<Property, CollectionProperty>, texts: Texts): Task<Value> {
    if (property.kind === 'simple') return yield* this.readValue(property.columnType, texts[0]);
    if (property.kind === 'to-one') return yield* this.readReference(property, texts);
    if (texts.every((text) => text === null)) return null;
    const value = yield* this.session.orm.groovy.construct(property.type);
    let position = 0;
    for (const part of property.parts) {
      const own = texts.slice(position, (position += Math.max(part.columns.length, 1)));
      if (value instanceof Instance) value.setField(part.name, yield* this.readProperty(part, own));
    }
    return value;
  }

  private keyOf(property: Property, owner: Id): string {
    return `${property.name} ${this.session.keyOf(property.owner, owner)}`;
  }

  private *readReference(property: ToOneProperty, texts: Texts): Task<Value> {
    const id = yield* this.readId(property.target, texts);
    return id && (yield* this.session.loader.resolve(property, id));
  }

  private *meetAgain(object: Instance, layout: EntityLayout, row: ResultRow): Task<void> {
    const { session } = this;
    const entry = session.context.entries.get(object);
    this.seen.add(object);
    if (!entry || entry.status === 'loading') return;
    session.orm.tracer.loaded(object, 'identity-map', [session.orm.tracer.arrivalOf(object), this.statement]);
    const { version } = entry.entity;
    const { locks = false, checksVersions } = this.options;
    if (entry.isLocked || !(locks || (checksVersions && !entry.isFresh))) return;
    const found =
      version && (yield* this.readProperty(version, at(row, layout.properties.get(version) ?? [])));
    if (version && found !== entry.version) throw yield* session.loader.staleObject(entry, this.statement);
    Object.assign(entry, { isLocked: locks, isFresh: session.transaction !== null });
  }

  private classOf({ entity, discriminator, subclassKeys }: EntityLayout, row: ResultRow): Entity {
    if (discriminator === null)
      return [...subclassKeys].findLast(([, position]) => row[position] !== null)?.[0] ?? entity;
    return (
      entity.family.find(({ discriminatorValue }) => discriminatorValue === row[discriminator]) ?? entity
    );
  }

  private *readMember({ property, key, index, element }: CollectionLayout, row: ResultRow): Task<void> {
    const owner = yield* this.readId(property.owner, at(row, key));
    if (owner === null) return;
    const { members } = this.expect(property, owner);
    const { storage } = property;

    const value =
      'entity' in element
        ? yield* this.readEntity(element, row)
        : yield* this.readElement(property, at(row, element));
    if (value === null) return;
    const position =
      storage.index && index !== null ? yield* this.readValue(storage.index.type, row[index]) : null;
    if (storage.index && position === null) {
      throw this.session.error(HibernateException, `null index column for collection: ${roleOf(property)}`, [
        this.statement,
      ]);
    }
    members.push({ index: position, element: this.session.loader.proxyFor(value) });
  }

  /** A plain value, or a member of which the result has only the id. */
  private *readElement({ target, storage, config }: CollectionProperty, texts: Texts): Task<Value> {
    const [column] = storage.element;
    if (!target) return column ? yield* this.readValue(column.type, texts[0]) : null;
    const id = yield* this.readId(target, texts);
    return id && (yield* this.session.loader.resolve({ target, config }, id));
  }

  private *resolve({ entry, layout, row }: Pending): Task<void> {
    const { session } = this;
    const { object, entity, id } = entry;
    const state: Value[] = [];
    for (const property of entity.properties) {
      if (property.kind === 'collection') {
        const collection = new PersistentCollection(session.orm, object, property);
        collection.stored = { property, key: id };
        collection.attachTo(session);
        state.push(collection);
      } else if (property.kind === 'to-one' && property.columns.length === 0) {
        state.push(yield* this.findPartner(property, id));
      } else {
        state.push(yield* this.readProperty(property, at(row, layout.properties.get(property) ?? [])));
      }
    }
    yield* session.orm.listener.notify(session, object, 'onLoad');
    assignState(object, entity, state);
    const isReadOnly = this.options.readOnly ?? session.loadsReadOnly;
    entry.status = isReadOnly ? 'read-only' : 'managed';
    entry.loadedState = isReadOnly ? null : copyState(state, entity);
    entry.version = entity.version ? (state[0] ?? null) : null;
  }

  /** The other side of a one-to-one holds the key, so only a query can tell whether there is one. */
  private *findPartner(property: ToOneProperty, owner: Id): Task<Value> {
    const { inverse } = property;
    if (this.absentPartners.has(this.keyOf(property, owner))) return null;
    for (const { entry, layout, row } of property.config.fetchesByJoin && inverse ? this.pending : []) {
      const positions = inverse && layout.properties.get(inverse);
      const id = positions && (yield* this.readId(property.owner, at(row, positions)));
      if (id && this.session.keyOf(property.owner, id) === this.session.keyOf(property.owner, owner))
        return entry.object;
    }
    return yield* this.session.loader.loadPartner(property, owner);
  }

  private *fill({ property, owner, members }: FetchedCollection): Task<void> {
    const { session } = this;
    const collection = session.loader.collections.find(property, owner);
    if (!collection || collection.content) return;
    yield* collection.fill(members);
    // A collection that comes with its owner enters the session after the lazy ones of the same result.
    if (this.pending.some(({ entry }) => entry.object === collection.owner)) {
      collection.detach();
      collection.attachTo(session);
    }
    const { recorder, tracer } = session.orm;
    const details = {
      object: tracer.refOf(collection.owner),
      property: property.name,
      size: collection.snapshot.length,
    };
    recorder.record('collection-load', details, {
      causes: [this.statement],
      objects: [tracer.imageOf(collection.owner)],
    });
  }
}
