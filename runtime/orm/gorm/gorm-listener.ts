import {
  Closure,
  GroovyDate,
  types,
  type GroovyClass,
  type Instance,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import type { Entity } from '../mapping/model.ts';
import type { EntityEvent, EntityListener } from '../session/entity-listener.ts';
import type { Session } from '../session/session.ts';
import { check } from './validate.ts';

/** What GORM does around each write: it stamps the times, calls the event methods, and validates once more. */
export class GormListener implements EntityListener {
  /** The objects whose `save()` is running, and has validated them already. */
  readonly validated: Set<Instance> = new Set();

  *beforeInsert(session: Session, object: Instance, state: Value[]): Task<boolean> {
    yield* this.stamp(session, object, state, ['dateCreated', 'lastUpdated']);
    return yield* session.withoutFlushing(this.beforeWrite(session, object, state, 'beforeInsert'));
  }

  *beforeUpdate(session: Session, object: Instance, state: Value[], oldState: Value[] | null): Task<boolean> {
    const entity = session.entityOf(object);
    yield* this.stamp(session, object, state, ['lastUpdated']);
    const isAllowed = yield* session.withoutFlushing(
      this.beforeWrite(session, object, state, 'beforeUpdate'),
    );
    const created = stampsTime(entity)
      ? entity.properties.findIndex(({ name }) => name === 'dateCreated')
      : -1;
    if (oldState?.[created]) state[created] = oldState[created];
    return isAllowed;
  }

  *beforeDelete(session: Session, object: Instance): Task<boolean> {
    return (yield* session.withoutFlushing(call(session, object, 'beforeDelete'))) !== false;
  }

  *notify(session: Session, object: Instance, event: EntityEvent): Task<void> {
    const name = event === 'onLoad' && !declares(object.type, event) ? 'beforeLoad' : event;
    if (declares(object.type, name)) yield* session.withoutFlushing(call(session, object, name));
  }

  private *beforeWrite(session: Session, object: Instance, state: Value[], event: string): Task<boolean> {
    const entity = session.entityOf(object);
    const answer = yield* call(session, object, event);
    if (answer === false) return false;
    for (const [index, property] of answer === undefined ? [] : entity.properties.entries()) {
      if (property !== entity.version) state[index] = object.getField(property.name);
    }
    if (this.validated.has(object)) return true;

    // An object that is invalid by now is left out of the flush, with no exception.
    const { errors, failure } = yield* check(session, object, false);
    if (failure === null || !session.orm.config.failOnError) return failure === null;
    throw yield* session.orm.validation.failure(
      `Validation error whilst flushing entity [${entity.name}]`,
      errors,
      [failure],
    );
  }

  private *stamp(session: Session, object: Instance, state: Value[], names: readonly string[]): Task<void> {
    const { groovy, scheduler } = session.orm;
    const entity = session.entityOf(object);
    for (const [index, { name, type }] of stampsTime(entity) ? entity.properties.entries() : []) {
      if (!names.includes(name)) continue;
      const now = scheduler.now();
      const isDate = type.isSubclassOf(types.Date);
      state[index] = isDate
        ? new GroovyDate(now, type)
        : type.boxed === types.Long
          ? BigInt(now)
          : yield* groovy.invoke(type, 'now');
      object.setField(name, state[index]);
    }
  }
}

function stampsTime({ lineage }: Entity): boolean {
  return lineage.every(({ config }) => config.autoTimestamp !== false);
}

function declares(type: GroovyClass, name: string): boolean {
  return (
    type.ancestry.some(({ methods }) => methods.some((method) => method.name === name)) ||
    type.findField(name) !== undefined
  );
}

/** An event is a method, or a closure in a property. Gives `undefined` when the class has neither. */
function* call({ orm: { groovy } }: Session, object: Instance, name: string): Task<Value | undefined> {
  if (!declares(object.type, name)) return undefined;
  const closure = object.getField(name);
  return yield* closure instanceof Closure
    ? groovy.callWithDelegate(closure, object)
    : groovy.invoke(object, name);
}
