import {
  annotationOn,
  defineAnnotation,
  defineInterface,
  listOf,
  settle,
  typed,
  type GroovyClass,
  type Instance,
  type MethodDefinitions,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import type { Entity } from '../mapping/model.ts';
import type { Orm } from '../orm.ts';
import { differingProperties, mightBeDirty } from '../session/flush/dirty-check.ts';
import { currentSession } from '../session/resources.ts';
import { isSameValue, stateOf } from '../session/state.ts';

export const DIRTY_CHECK: GroovyClass = defineAnnotation('grails.gorm.dirty.checking.DirtyCheck');
export const DIRTY_CHECKABLE: GroovyClass = defineInterface(
  'org.grails.datastore.mapping.dirty.checking.DirtyCheckable',
);

export function asksForTracking(type: GroovyClass): boolean {
  return annotationOn(type, DIRTY_CHECK) !== undefined;
}

/** Makes the setters mark their properties, but only those declared in a domain class or under `@DirtyCheck`. */
export function trackSetters(orm: Orm, type: GroovyClass): void {
  orm.groovy.addInterface(type, DIRTY_CHECKABLE);
  orm.groovy.extend(type, { methods: trackingMethods(orm) });
  orm.groovy.beforeSet(type, (object, name, value) => {
    const owner = object.type.findField(name)?.owner;
    const isWoven =
      owner && (orm.domain.entityOf(owner) !== undefined || asksForTracking(owner) || owner.kind === 'trait');
    const isDue = isWoven && name !== 'id' && name !== 'version' && orm.tracking.awaits(object, name);
    return isDue ? markIfDifferent(orm, object, name, value, object.getField(name)) : undefined;
  });
}

function* markIfDifferent(
  { groovy, tracking }: Orm,
  object: Instance,
  name: string,
  value: Value,
  old: Value,
): Task<void> {
  const isSame =
    value === null || old === null ? value === old : yield* settle(groovy.javaEquals(value, old));
  if (!isSame) tracking.mark(object, name, old);
}

/** Records a write to a field of a domain object. */
export function traceFieldWrite(
  { domain, groovy, images, tracer, tracking, profile }: Orm,
  object: Instance,
  name: string,
  old: Value,
): void {
  const isPersistent = domain.entityOf(object.type)?.property(name) !== undefined;
  if (!isPersistent || !tracer.knows(object) || isSameValue(old, object.getField(name), groovy)) return;
  tracer.changed(
    object,
    name,
    images.of(old),
    profile.dirtiness === 'snapshot' || tracking.hasChanged(object, name),
  );
}

function trackingMethods(orm: Orm): MethodDefinitions<Instance> {
  const { tracking } = orm;
  return typed<Instance>()({
    'hasChanged(String?)': (self, [name]) => tracking.hasChanged(self, name),
    'listDirtyPropertyNames()': (self) => listOf(tracking.oldValues(self).keys()),
    'getOriginalValue(String)': (self, [name]) => tracking.oldValues(self).get(name) ?? null,
    'trackChanges()'(self) {
      tracking.reset(self);
      return null;
    },
    'markDirty(String?)'(self, [name]) {
      if (name === undefined) tracking.markAll(self);
      else tracking.mark(self, name, self.getField(name));
      if (orm.tracer.knows(self)) orm.tracer.show([self]);
      return null;
    },
    *'markDirty(String, Object | null, Object...)'(
      self,
      [name, value, old = self.getField(name)],
    ): Task<Value> {
      yield* markIfDifferent(orm, self, name, value, old);
      return null;
    },
  });
}

/** What `isDirty()` answers from: the session's snapshot, but only of an object that a flush would look at. */
export function* dirtyPropertyNames(orm: Orm, object: Instance, entity: Entity): Task<string[]> {
  const session = currentSession(orm, entity.dataSource);
  const entry = session.entryOf(object);
  if (!entry?.loadedState || !mightBeDirty(session, entry)) return [];
  return (yield* differingProperties(session, entry, stateOf(object, entity), entry.loadedState)).map(
    ({ name }) => name,
  );
}
