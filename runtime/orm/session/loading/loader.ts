import type { ResultRow } from '../../../database/wire.ts';
import { Instance, type Task, type Thrown, type Value } from '../../../groovy/index.ts';
import type { EventId } from '../../../trace/events.ts';
import type { Causes } from '../../../trace/recorder.ts';
import { HibernateException, ObjectNotFoundException } from '../../exceptions/classes.ts';
import type { CascadingAction } from '../../mapping/cascade-style.ts';
import type { Entity, ToOneProperty } from '../../mapping/model.ts';
import { Select } from '../../sql/select.ts';
import type { Source } from '../../sql/source.ts';
import { staleFailure } from '../flush/stale.ts';
import { describeRow, idOf, printId, type DomainObject, type Id } from '../identifiers.ts';
import { lockRow } from '../operations/lock.ts';
import { isLive, type EntityEntry } from '../persistence-context.ts';
import { EntityProxy } from '../proxy.ts';
import type { Session } from '../session.ts';
import { amongIds, batchAround } from './batches.ts';
import { CollectionLoader } from './collection-loader.ts';
import { Hydration, type LoadOptions } from './hydration.ts';
import { AS_MAPPED, JoinWalker } from './join-walker.ts';
import { noFetches, selectEntity, type Fetches } from './layout.ts';

export interface GetOptions extends LoadOptions {
  /** `merge` and `refresh` join what they will cascade to. */
  readonly joining?: CascadingAction;
  readonly causes?: Causes;
  /** HQL puts what it returns into the session before what it fetches; criteria do it the other way round. */
  readonly readsFirst?: boolean;
}

/** Reads one value of a query's result from a row. */
export type RowReader = (row: ResultRow, hydration: Hydration) => Task<Value>;

/** Finds objects by id: in the identity map first, and only then in the database. It never flushes. */
export class Loader {
  readonly collections: CollectionLoader;

  constructor(private readonly session: Session) {
    this.collections = new CollectionLoader(session);
  }

  *get(entity: Entity, id: Id, options: GetOptions = {}): Task<Instance | null> {
    const { session } = this;
    const key = session.keyOf(entity, id);
    const entry = session.context.entryAt(key);
    if (entry && (!isLive(entry) || !entry.object.type.isSubclassOf(entity.type))) return null;
    if (entry)
      session.orm.tracer.loaded(entry.object, 'identity-map', [session.orm.tracer.arrivalOf(entry.object)]);
    if (entry && options.locks) yield* lockRow(session, entry, null);
    const object = entry?.object ?? (yield* this.fetch(entity, id, options));
    const proxy = session.context.proxies.get(key);
    if (proxy && object) proxy.implementation = object;
    return object;
  }

  /** The session's object for a row, or else a proxy; no statement runs. */
  reference(entity: Entity, id: Id): DomainObject {
    const { session } = this;
    const key = session.keyOf(entity, id);
    const known = session.context.proxies.get(key) ?? session.context.objects.get(key);
    if (known) return known;
    const proxy = new EntityProxy(entity, id, session, session.orm);
    session.context.proxies.set(key, proxy);
    if (entity.root.config.batchSize) session.context.batchable.add(proxy);
    session.orm.tracer.noteSession(proxy, session);
    session.orm.tracer.loaded(proxy, 'proxy', []);
    return proxy;
  }

  *resolve({ target, config }: Pick<ToOneProperty, 'target' | 'config'>, id: Id): Task<Value> {
    const { context } = this.session;
    const key = this.session.keyOf(target, id);
    const isEager = config.lazy === false || config.ignoreNotFound === true;
    if (!isEager || context.objects.has(key)) return this.reference(target, id);
    const object = yield* this.fetch(target, id, {});
    if (!object && !config.ignoreNotFound) throw this.notFound(target, id);
    return this.proxyFor(object);
  }

  /** Once a row has a proxy, the session goes on handing out the proxy. */
  proxyFor(object: Value): Value {
    const entry = this.session.context.entries.get(object);
    const proxy = entry && this.session.context.proxies.get(entry.key);
    if (!proxy) return object;
    proxy.implementation = entry.object;
    return proxy;
  }

  *initializeProxy(proxy: EntityProxy): Task<Instance> {
    const { entity, id } = proxy;
    const { context, orm } = this.session;
    const known = context.objects.get(this.session.keyOf(entity, id));
    const object = known ?? (yield* this.fetch(entity, id, { causes: [orm.tracer.arrivalOf(proxy)] }));
    if (!object) throw this.notFound(entity, id);
    return object;
  }

  /** Reads a row, whatever the session knows of it. */
  *fetch(entity: Entity, id: Id, options: GetOptions): Task<Instance | null> {
    const { session } = this;
    const select = new Select();
    const source = select.fromEntity(entity);
    const isPlain = !options.locks && !options.joining;
    const ids = isPlain ? this.batchOf(entity, id) : [id];
    select.where.unshift(yield* amongIds(session, source.key, entity.keyColumns, ids));
    // PostgreSQL cannot lock across an outer join, so with tables for subclasses Hibernate silently takes no lock.
    const hasOuterJoins = entity.family.some(({ table }) => table !== entity.table);
    if (options.locks && !hasOuterJoins) select.locked = [source];
    yield* this.load(select, source, options);
    const object = session.context.objects.get(session.keyOf(entity, id));
    return object?.type.isSubclassOf(entity.type) ? object : null;
  }

  *loadPartner({ target, inverse, owner }: ToOneProperty, ownerId: Id): Task<Value> {
    const { session } = this;
    if (!inverse) return null;
    const key = `${target.name}.${inverse.name} ${session.keyOf(owner, ownerId)}`;
    const known = session.context.partners.get(key);
    if (known) return this.proxyFor(known);

    const select = new Select();
    const source = select.fromEntity(target);
    select.where.unshift(yield* amongIds(session, source.columnsOf(inverse), inverse.columns, [ownerId]));
    const [partner, another] = new Set(yield* this.load(select, source, {}));
    if (another) {
      const message = `More than one row with the given identifier was found: ${printId(ownerId, session.orm.groovy)}, for class: ${target.name}`;
      throw session.error(HibernateException, message);
    }
    if (partner instanceof Instance) session.context.partners.set(key, partner);
    return this.proxyFor(partner ?? null);
  }

  *rowExists(entity: Entity, id: Id): Task<boolean> {
    const select = new Select();
    const source = select.fromEntity(entity);
    select.read(source.key);
    select.where.unshift(yield* amongIds(this.session, source.key, entity.keyColumns, [id]));
    return (yield* this.session.execute(select.toFragment(), 'could not extract ResultSet')).rows.length > 0;
  }

  /** Runs a query, loads what it fetches, and gives what `readers` make of each row. */
  *run(
    select: Select,
    fetches: Fetches,
    readers: readonly RowReader[],
    options: GetOptions = {},
  ): Task<Value[][]> {
    const statement = { causes: options.causes, ...select.toFragment() };
    const { rows, event } = yield* this.session.execute(statement, 'could not extract ResultSet');
    const hydration = new Hydration(this.session, event, options);
    const results: Value[][] = [];
    for (const row of rows.slice(select.rowsToSkip)) {
      if (!options.readsFirst) yield* hydration.readFetches(fetches, row);
      const values: Value[] = [];
      for (const read of readers) values.push(yield* read(row, hydration));
      if (options.readsFirst) yield* hydration.readFetches(fetches, row);
      results.push(values);
    }
    yield* hydration.finish();
    return results;
  }

  *instantiate(entity: Entity, id: Id | null): Task<Instance> {
    const { groovy, tracer } = this.session.orm;
    const object = (yield* tracer.unseen(groovy.construct(entity.type))) as Instance;
    let position = 0;
    for (const part of id ? entity.identity : []) {
      const own = (id ?? []).slice(position, (position += part.columns.length));
      object.setField(
        part.name,
        part.kind === 'to-one' ? this.reference(part.target, own) : (own[0] ?? null),
      );
    }
    return object;
  }

  isRowOf(object: Instance, key: string): boolean {
    const entity = this.session.entityOf(object);
    const id = idOf(object, entity);
    return id !== null && this.session.keyOf(entity, id) === key;
  }

  *staleObject(entry: EntityEntry, statement: EventId): Task<Thrown> {
    return yield* staleFailure(this.session, entry, entry.version, statement, 'StaleObjectStateException');
  }

  private *load(select: Select, source: Source, options: GetOptions): Task<Value[]> {
    const { joining, locks } = options;
    const layout = selectEntity(select, source);
    const fetches = noFetches();
    if (joining)
      new JoinWalker(select, fetches, ({ cascade }) => cascade.actions.has(joining), {
        mostCollections: 1,
      }).walk(source);
    else if (!locks) new JoinWalker(select, fetches, AS_MAPPED).walk(source);
    if (joining) fetches.entities.push(layout);
    else fetches.entities.unshift(layout);
    const rows = yield* this.run(
      select,
      fetches,
      [(row, hydration) => hydration.readEntity(layout, row)],
      options,
    );
    return rows.map(([object = null]) => object);
  }

  private batchOf(entity: Entity, id: Id): Id[] {
    const { context } = this.session;
    const batchSize = entity.root.config.batchSize ?? 1;
    if (batchSize <= 1) return [id];
    const wanted = context.proxies.get(this.session.keyOf(entity, id))?.id ?? id;
    const waiting = [...context.batchable]
      .filter((proxy) => proxy instanceof EntityProxy)
      .filter((proxy) => proxy.entity === entity);
    const unread = waiting
      .map((proxy) => proxy.id)
      .filter((other) => !context.objects.has(this.session.keyOf(entity, other)));
    return batchAround(wanted, unread, batchSize);
  }

  notFound(entity: Entity, id: Id): Thrown {
    const message = `No row with the given identifier exists: ${describeRow(entity, id, this.session.orm.groovy)}`;
    return this.session.error(ObjectNotFoundException, message, [
      this.session.orm.recorder.events.length - 1,
    ]);
  }
}
