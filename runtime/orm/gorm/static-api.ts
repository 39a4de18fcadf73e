import {
  GroovyMap,
  listOf,
  mapOf,
  typed,
  types,
  type GroovyClass,
  type MethodDefinitions,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import type { Entity } from '../mapping/model.ts';
import type { Orm } from '../orm.ts';
import { applyDefaultSort, applyOptions, convertArgument, PagedResultList } from '../query/arguments.ts';
import { Criteria, equalTo } from '../query/criteria.ts';
import { firstResult, runCriteria } from '../query/run-criteria.ts';
import { idOf, printId, type DomainObject, type Id } from '../session/identifiers.ts';
import { deleteObject } from '../session/operations/delete.ts';
import { setReadOnly } from '../session/operations/evict.ts';
import { insert } from '../session/operations/save.ts';
import { isLive } from '../session/persistence-context.ts';
import { unwrapProxy } from '../session/proxy.ts';
import { currentSession } from '../session/resources.ts';
import type { Session } from '../session/session.ts';
import { SessionHandle } from './session-handle.ts';
import { withNewSession, withSession } from './template.ts';

/** The static methods that GORM gives every domain class, apart from its query languages. */
export class StaticApi {
  constructor(
    private readonly orm: Orm,
    private readonly entity: Entity,
  ) {}

  methods(): MethodDefinitions<GroovyClass> {
    const { orm, entity } = this;
    const { groovy } = orm;
    return typed<GroovyClass>()({
      'get(Object | null)': (_, [id]) => this.byId(id, (session, key) => session.loader.get(entity, key)),
      'lock(Object | null)': (_, [id]) => this.byId(id, (session, key) => this.lock(session, key)),
      'read(Object | null)': (_, [id]) => this.byId(id, (session, key) => this.read(session, key)),
      'load|proxy(Object | null)': (_, [id]) => this.load(id),
      'exists(Object | null)': (_, [id]) => this.exists(id),
      'getAll(Object...)': (_, ids) => (ids.length === 0 ? this.list(undefined) : this.getAll(ids)),
      'count|getCount()': () => this.count(),
      'list(Map?)': (_, [options]) => this.list(options),
      'first(Object?)': (_, [sort]) => this.end('asc', sort),
      'last(Object?)': (_, [sort]) => this.end('desc', sort),
      'findWhere(Map, Map?)': (_, [values, options]) => this.where(values, options, firstResult),
      'findAllWhere(Map, Map?)': (_, [values, options]) =>
        this.where(values, options, function* (session, criteria): Task<Value> {
          return listOf(yield* runCriteria(session, criteria));
        }),
      'findOrCreateWhere(Map)': (_, [values]) => this.findOr(values, false),
      'findOrSaveWhere(Map)': (_, [values]) => this.findOr(values, true),
      'create()': () => groovy.construct(entity.type),
      'saveAll(Object...)': (_, objects) => this.each('save', objects),
      'deleteAll(Object...)': (_, objects) => this.each('delete', objects),
      'withSession(Closure)': (_, [work]) =>
        this.inSession((session) => groovy.call(work, [SessionHandle.of(session)])),
      'withNewSession(Closure)': (_, [work]) =>
        withNewSession(orm, entity.dataSource, (session) =>
          groovy.call(work, work.parameterCount > 0 ? [SessionHandle.of(session)] : []),
        ),
    });
  }

  private inSession<T>(work: (session: Session) => Task<T>): Task<T> {
    return withSession(this.orm, this.entity.dataSource, work);
  }

  private query(changes: Partial<Criteria> = {}): Criteria {
    return new Criteria(this.entity).copy({ style: this.orm.profile.staticQueries, ...changes });
  }

  private run(criteria: Criteria): Task<Value[]> {
    return this.inSession((session) =>
      criteria.style === 'jpa'
        ? session.asJpa(runCriteria(session, criteria))
        : runCriteria(session, criteria),
    );
  }

  /** An id that cannot be converted finds nothing, and asks nothing. */
  private *toId(given: Value): Task<Id | null> {
    const { entity } = this;
    if (entity.isComposite) return idOf(given, entity);
    const type = entity.identity[0]?.type.boxed ?? types.Long;
    const value = yield* convertArgument(this.orm, given, type);
    return value !== undefined && this.orm.groovy.isInstance(value, type) ? [value] : null;
  }

  private *byId(given: Value, find: (session: Session, id: Id) => Task<Value>): Task<Value> {
    const id = yield* this.toId(given);
    return id && (yield* this.inSession((session) => find(session, id)));
  }

  private *load(given: Value): Task<Value> {
    const { entity, orm } = this;
    const object = yield* this.byId(given, function* (session, id): Task<Value> {
      const entry = session.context.entryAt(session.keyOf(entity, id));
      if (entry && !isLive(entry)) throw session.loader.notFound(entity, id);
      return session.loader.reference(entity, id);
    });
    if (orm.profile.touchesProxies) yield* unwrapProxy(object);
    return object;
  }

  private *lock(session: Session, id: Id): Task<Value> {
    return session.loader.proxyFor(yield* session.loader.get(this.entity, id, { locks: true }));
  }

  private *read(session: Session, [value = null]: Id): Task<Value> {
    if (this.entity.isComposite) throw this.orm.groovy.unsupported('`read` with a composite id');
    if (this.orm.profile.staticQueries === 'jpa')
      return yield* session.asJpa(firstResult(session, this.byLiteralId(value, { readOnly: true })));
    const object = yield* session.loader.get(this.entity, [value]);
    const entry = session.entryOf(object);
    if (entry) setReadOnly(session, entry, true);
    return object;
  }

  private byLiteralId(value: Value, changes: Partial<Criteria>): Criteria {
    const isInlined = this.orm.profile.staticQueries === 'jpa';
    return this.query({
      conditions: [{ kind: 'compare', path: 'id', operator: '=', value, isInlined }],
      ...changes,
    });
  }

  private *exists(given: Value): Task<Value> {
    const [id = null] = (yield* this.toId(given)) ?? [];
    return (yield* this.countOf(this.byLiteralId(id, {}))) !== 0;
  }

  private count(): Task<Value> {
    return this.countOf(this.query());
  }

  private *countOf(criteria: Criteria): Task<Value> {
    const [count = 0] = yield* this.run(
      criteria.counting().copy({ max: criteria.style === 'jpa' ? 1 : null }),
    );
    return Number(count);
  }

  private *list(options: GroovyMap | undefined): Task<Value> {
    const criteria = this.query({ isDistinct: this.orm.profile.staticQueries === 'criteria' });
    yield* applyOptions(criteria, options, this.orm.groovy);
    applyDefaultSort(criteria);
    const objects = yield* this.run(criteria);
    if (options?.getText('max') === undefined) return listOf(objects);
    const counting = this.run(criteria.counting());
    return new PagedResultList(objects, function* (): Task<Value> {
      return (yield* counting)[0] ?? 0;
    });
  }

  private *end(order: 'asc' | 'desc', sort: Value | undefined): Task<Value> {
    const { groovy } = this.orm;
    if (this.entity.isComposite) {
      const message = `The ${order === 'asc' ? 'first' : 'last'}() method is not supported for domain classes that have composite keys.`;
      throw groovy.error(types.UnsupportedOperationException, message);
    }
    const key = (sort instanceof GroovyMap ? sort.getText('sort') : sort) ?? 'id';
    const page = yield* this.list(
      mapOf([
        ['max', 1],
        ['sort', key],
        ['order', order],
      ]),
    );
    return (yield* groovy.elementsOf(page))[0] ?? null;
  }

  private *getAll(given: Value[]): Task<Value> {
    const { groovy } = this.orm;
    const ids: Value[] = [];
    for (const id of given.length === 1 ? yield* this.spread(given) : given)
      ids.push((yield* this.toId(id))?.[0] ?? null);
    const criteria = new Criteria(this.entity).copy({
      conditions: [{ kind: 'in', path: 'id', values: ids }],
    });
    const found = ids.length > 0 ? yield* this.run(criteria) : [];
    const byId = new Map(found.map((object) => [printId(idOf(object, this.entity) ?? [], groovy), object]));
    return listOf(ids.map((id) => byId.get(printId([id], groovy)) ?? null));
  }

  private *where(
    values: GroovyMap,
    options: GroovyMap | undefined,
    run: (session: Session, criteria: Criteria) => Task<Value>,
  ): Task<Value> {
    if (values.size === 0) return null;
    const criteria = new Criteria(this.entity).copy({ isDistinct: true });
    // GORM copies the values into a HashMap, and the conditions follow its order.
    const hashed = new GroovyMap(types.HashMap);
    for (const { key, value } of values.entries()) hashed.putText(yield* this.orm.groovy.text(key), value);
    criteria.conditions = hashed.entries().map(({ key, value }) => equalTo(String(key), value));
    yield* applyOptions(criteria, options, this.orm.groovy);
    applyDefaultSort(criteria);
    return yield* this.inSession((session) => run(session, criteria));
  }

  private *findOr(values: GroovyMap, saves: boolean): Task<Value> {
    const { groovy } = this.orm;
    const found = yield* this.where(values, undefined, firstResult);
    const object = found ?? (yield* groovy.construct(this.entity.type, [values]));
    if (!found && saves) yield* groovy.invoke(object, 'save');
    return object;
  }

  /** These two go straight to Hibernate, so that nothing is validated before the flush. */
  private *each(operation: 'save' | 'delete', args: Value[]): Task<Value> {
    const session = currentSession(this.orm, this.entity.dataSource);
    const options = args[0] instanceof GroovyMap ? args[0] : undefined;
    const objects = (yield* this.spread(args.slice(options ? 1 : 0))) as DomainObject[];
    for (const object of objects) {
      session.entityOf(object);
      const event = this.orm.tracer.operation(operation, object);
      yield* operation === 'save'
        ? insert(session, object, event)
        : session.translated(deleteObject(session, object, event));
    }
    if (options?.getText('flush') === true) yield* session.flush('delete');
    return operation === 'save'
      ? listOf(objects.map((object) => idOf(object, this.entity)?.[0] ?? null))
      : null;
  }

  private *spread(args: Value[]): Task<Value[]> {
    const [only = null] = args;
    return args.length === 1 && this.orm.groovy.isInstance(only, types.Iterable)
      ? yield* this.orm.groovy.elementsOf(only)
      : args;
  }
}
