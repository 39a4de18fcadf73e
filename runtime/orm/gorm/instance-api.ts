import {
  andThen,
  GroovyMap,
  isInstance,
  listOf,
  mapOf,
  settle,
  typed,
  type Instance,
  type MethodDefinitions,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import type { EventDetails, EventId } from '../../trace/events.ts';
import type { Entity } from '../mapping/model.ts';
import type { Orm } from '../orm.ts';
import { idOf } from '../session/identifiers.ts';
import { evict } from '../session/operations/evict.ts';
import { attach, lockRow } from '../session/operations/lock.ts';
import { refresh } from '../session/operations/refresh.ts';
import { currentSession } from '../session/resources.ts';
import type { Session } from '../session/session.ts';
import { dirtyPropertyNames } from './change-tracking.ts';
import { withSession } from './template.ts';
import { validate } from './validate.ts';
import type { Writes } from './writes.ts';

type OperationName = EventDetails['operation']['operation'];
type Operation = (session: Session, object: Instance, event: EventId) => Task<unknown>;

/** The methods that GORM gives every domain object. */
export function instanceMethods(orm: Orm, entity: Entity, writes: Writes): MethodDefinitions<Instance> {
  const inSession = <T>(work: (session: Session) => Task<T>): Task<T> =>
    withSession(orm, entity.dataSource, work);

  const perform = (name: OperationName, object: Instance, operation: Operation): Task<Value> =>
    performInSession(orm, entity, name, object, operation);

  return typed<Instance>()({
    'save(Map?)': (self, [options]) => writes.save(self, entity, 'save', options),
    'save(boolean)': (self, [validates]) =>
      writes.save(self, entity, 'save', mapOf([['validate', validates]])),
    'insert(Map?)': (self, [options]) => writes.save(self, entity, 'insert', options),
    'merge(Map?)': (self, [options]) =>
      writes.save(self, entity, !options && orm.profile.bareMergeSaves ? 'save' : 'merge', options),
    'delete(Map?)': (self, [options]) =>
      andThen(writes.delete(self, entity, options instanceof GroovyMap ? options : undefined), () => null),
    'validate(Object?)': (self, [argument]) => inSession((session) => validate(session, self, argument)),
    'discard()': (self) => perform('discard', self, evict),
    'attach()': (self) => perform('attach', self, attach),
    'refresh()': (self) => perform('refresh', self, refresh),
    'lock()': (self) => perform('lock', self, attachAndLock),
    'isAttached()': (self) => inSession((session) => settle(session.contains(self))),
    'ident()'(self) {
      if (entity.isComposite) return self;
      return orm.profile.identFollowsMapping ? (idOf(self, entity)?.[0] ?? null) : self.getField('id');
    },
    'instanceOf(Class)': (self, [type]) => isInstance(self, type),
    'isDirty(String?)': (self, [name]) =>
      andThen(dirtyPropertyNames(orm, self, entity), (names) =>
        name === undefined ? names.length > 0 : names.includes(name),
      ),
    'getDirtyPropertyNames()': (self) => andThen(dirtyPropertyNames(orm, self, entity), listOf),
    'getPersistentValue(String)'(self, [name]) {
      const loaded = currentSession(orm, entity.dataSource).entryOf(self)?.loadedState;
      return loaded?.[entity.properties.findIndex((property) => property.name === name)] ?? null;
    },
  });
}

function* performInSession(
  orm: Orm,
  { dataSource }: Entity,
  name: OperationName,
  object: Instance,
  operation: Operation,
): Task<Value> {
  const event = orm.tracer.operation(name, object);
  yield* withSession(orm, dataSource, (session) => operation(session, object, event));
  return name === 'discard' ? null : object;
}

function* attachAndLock(session: Session, object: Instance, event: EventId): Task<void> {
  yield* lockRow(session, yield* attach(session, object, event), event);
}
