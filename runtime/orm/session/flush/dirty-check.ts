import type { Task, Value } from '../../../groovy/index.ts';
import type { Property } from '../../mapping/model.ts';
import { PersistentCollection } from '../collections/persistent-collection.ts';
import { printId } from '../identifiers.ts';
import type { EntityEntry } from '../persistence-context.ts';
import { isWritable, referenceId } from '../references.ts';
import type { Session } from '../session.ts';
import { isSameProperty } from '../state.ts';

/** Whether a flush looks at an object at all. With GORM's tracking, a change that no setter saw does not count. */
export function mightBeDirty(session: Session, { object, entity, status }: EntityEntry): boolean {
  const { profile, tracking } = session.orm;
  if (status === 'read-only') return false;
  return profile.dirtiness === 'snapshot' || status === 'deleted' || tracking.isDirty(object, entity);
}

/** The properties that setters have marked. */
export function markedProperties(session: Session, { object, entity, status }: EntityEntry): Property[] {
  const { profile, tracking } = session.orm;
  if (profile.dirtiness === 'snapshot' || status !== 'managed') return [];
  return entity.properties.filter(({ name, kind }) => {
    if (name === 'lastUpdated') return tracking.hasChanged(object);
    return (
      tracking.hasChanged(object, name) ||
      (kind === 'embedded' && tracking.isDirtyValue(object.getField(name)))
    );
  });
}

/** The properties whose values differ between two states. */
export function* differingProperties(
  session: Session,
  { entity }: EntityEntry,
  state: readonly Value[],
  oldState: readonly Value[],
): Task<Property[]> {
  const differing: Property[] = [];
  for (const [index, property] of entity.properties.entries()) {
    const [now = null, before = null] = [state[index], oldState[index]];
    if (
      now === before ||
      (property.kind === 'simple' && (!isWritable(property, 'update') || property.config.formula))
    )
      continue;
    if (yield* differs(session, property, now, before)) differing.push(property);
  }
  return differing;
}

function* differs(session: Session, property: Property, now: Value, before: Value): Task<boolean> {
  const { groovy } = session.orm;
  if (property.kind === 'collection')
    return !(now instanceof PersistentCollection && before !== null && now.content === before);
  if (property.kind !== 'to-one') return !isSameProperty(now, before, property, groovy);
  // A one-to-one whose key is in the other table has no column to compare.
  if (property.columns.length === 0 && session.orm.profile.dirtiness === 'snapshot') return false;
  const oldId = yield* referenceId(session, before);
  const newId = yield* referenceId(session, now);
  return (oldId && printId(oldId, groovy)) !== (newId && printId(newId, groovy));
}
