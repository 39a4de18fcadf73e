import { Instance, Thrown, type GroovyMap, type Task, type Value } from '../../groovy/index.ts';
import type { EventId } from '../../trace/events.ts';
import { DataAccessException, HibernateException } from '../exceptions/classes.ts';
import { converting, isA } from '../exceptions/translation.ts';
import type { Entity } from '../mapping/model.ts';
import type { Orm } from '../orm.ts';
import { flagArgument } from '../query/arguments.ts';
import { idOf } from '../session/identifiers.ts';
import { deleteObject } from '../session/operations/delete.ts';
import { setReadOnly } from '../session/operations/evict.ts';
import { attach } from '../session/operations/lock.ts';
import { merge } from '../session/operations/merge.ts';
import { insert, saveOrUpdate } from '../session/operations/save.ts';
import { implementationOf, unwrapProxy } from '../session/proxy.ts';
import { currentSession } from '../session/resources.ts';
import type { Session } from '../session/session.ts';
import type { GormListener } from './gorm-listener.ts';
import { withSession } from './template.ts';
import { check } from './validate.ts';

export type SaveKind = 'save' | 'insert' | 'merge';

/** GORM's `save()` and `delete()`, around Hibernate's. */
export class Writes {
  readonly beforeSave: (() => Task<void>)[] = [];

  constructor(
    private readonly orm: Orm,
    private readonly listener: GormListener,
  ) {}

  /** Gives null when the object is invalid. */
  *save(object: Instance, entity: Entity, kind: SaveKind, options: GroovyMap | undefined): Task<Value> {
    const { orm } = this;
    for (const hook of this.beforeSave) yield* hook();
    const event = orm.tracer.operation(kind === 'merge' ? 'merge' : 'save', object);
    linkOneToOnes(object, entity);
    if (flagArgument(options, 'validate') !== false && !(yield* this.passes(object, entity, options)))
      return null;
    yield* retrieveAssociations(currentSession(orm, entity.dataSource), object, entity);

    if (!orm.profile.revalidatesWithinSave || flagArgument(options, 'validate') === false)
      this.listener.validated.add(object);
    try {
      return yield* withSession(orm, entity.dataSource, (session) =>
        this.perform(session, object, kind, options, event),
      );
    } finally {
      this.listener.validated.delete(object);
    }
  }

  *delete(object: Instance, entity: Entity, options: GroovyMap | undefined): Task<void> {
    const { orm } = this;
    const event = orm.tracer.operation('delete', object);
    const flushes = this.flushes(options);
    try {
      yield* withSession(orm, entity.dataSource, (session) =>
        deleteAndFlush(session, object, event, flushes),
      );
    } catch (error) {
      const session = orm.resources().holders.get(entity.dataSource)?.session;
      if (error instanceof Thrown && isA(error.throwable, DataAccessException)) {
        session?.setFlushMode('MANUAL', 'failed-flush', [orm.exceptions.eventOf(error.throwable)]);
      }
      throw error;
    }
  }

  private flushes(options: GroovyMap | undefined): boolean {
    const { profile, config } = this.orm;
    return flagArgument(options, 'flush') ?? (profile.autoFlushesEachWrite && config.flushMode === 'AUTO');
  }

  private *perform(
    session: Session,
    object: Instance,
    kind: SaveKind,
    options: GroovyMap | undefined,
    event: EventId,
  ): Task<Value> {
    const how = flagArgument(options, 'insert') ? 'insert' : flagArgument(options, 'merge') ? 'merge' : kind;
    const saved = how === 'merge' ? yield* merge(session, object, event) : object;
    yield* { save: saveOrUpdate, insert, merge: attach }[how](session, saved, event);
    if (!this.flushes(options)) return saved;
    yield* converting(session.flush('save', [event]), (throwable) => {
      if (isA(throwable, HibernateException))
        session.setFlushMode('MANUAL', 'failed-flush', [this.orm.exceptions.eventOf(throwable)]);
      return null;
    });
    return saved;
  }

  private *passes(object: Instance, entity: Entity, options: GroovyMap | undefined): Task<boolean> {
    const { orm } = this;
    const session = currentSession(orm, entity.dataSource);
    const { errors, failure } = yield* check(session, object, flagArgument(options, 'deepValidate') ?? true);
    const entry = session.contains(object) ? session.entryOf(object) : undefined;
    if (failure === null) {
      if (entry?.status !== 'read-only') return true;
      setReadOnly(session, entry, false);
      session.setFlushMode('AUTO', 'code', [orm.tracer.arrivalOf(object)]);
      const version = object.getField('version');
      if (typeof version === 'bigint') object.setField('version', version + 1n);
      return true;
    }
    // So that the invalid values are not written all the same, nothing is flushed from here on.
    if (entry) {
      orm.tracer.operation('read-only', object, [failure]);
      setReadOnly(session, entry, true);
      session.setFlushMode('MANUAL', 'validation', [failure]);
    }
    if (!(flagArgument(options, 'failOnError') ?? orm.config.failOnError)) return false;
    throw yield* orm.validation.failure('Validation Error(s) occurred during save()', errors, [failure]);
  }
}

/** Points the owned side of each one-to-one back at its owner. */
function linkOneToOnes(object: Instance, { properties }: Entity): void {
  for (const property of properties) {
    if (property.kind !== 'to-one' || property.inverse?.kind !== 'to-one') continue;
    if (!property.owning && !property.isHasOne) continue;
    const partner = implementationOf(object.getField(property.name));
    if (partner instanceof Instance && partner.getField(property.inverse.name) === null)
      partner.setField(property.inverse.name, object);
  }
}

/** Replaces each detached object that this one points at with the session's own. */
function* retrieveAssociations(session: Session, object: Instance, entity: Entity): Task<void> {
  for (const property of [...entity.identity, ...entity.properties]) {
    const value = object.getField(property.name);
    if (
      property.kind !== 'to-one' ||
      property.target.isComposite ||
      value === null ||
      session.contains(value)
    )
      continue;
    const id = idOf(session.orm.profile.touchesProxies ? yield* unwrapProxy(value) : value, property.target);
    const own = id && (yield* session.loader.get(property.target, id));
    if (own) object.setField(property.name, session.loader.proxyFor(own));
  }
}

function* deleteAndFlush(session: Session, object: Instance, event: EventId, flushes: boolean): Task<void> {
  yield* deleteObject(session, object, event);
  if (flushes) yield* session.flush('delete', [event]);
}
