import { Instance, type Task, type Value } from '../../groovy/index.ts';
import { TransientObjectException } from '../exceptions/classes.ts';
import type { Property, ToOneProperty } from '../mapping/model.ts';
import { idOf, type Id } from './identifiers.ts';
import { EntityProxy, implementationOf } from './proxy.ts';
import type { Session } from './session.ts';

/**
 * Whether an object has never been saved. An assigned id with no version does not tell:
 * then the answer is `assumed`, or else the database is asked.
 */
export function* isTransient(session: Session, object: Instance, assumed: boolean | null): Task<boolean> {
  const entity = session.entityOf(object);
  const id = idOf(object, entity);
  if (entity.version && object.getField(entity.version.name) === null) return true;
  if (entity.generator.kind !== 'assigned')
    return id === null || (id[0] === 0n && entity.identity[0]?.type.isPrimitive === true);
  if (id === null) return true;
  return assumed ?? !(yield* session.loader.rowExists(entity, id));
}

/** The id to write for an associated object, which has to be saved by now. */
export function* referenceId(session: Session, value: Value): Task<Id | null> {
  if (value instanceof EntityProxy) return value.id;
  if (!(value instanceof Instance)) return null;
  const entry = session.context.entries.get(value);
  if (entry) return entry.id;
  const entity = session.entityOf(value);
  if (!(yield* isTransient(session, value, false))) return idOf(value, entity);
  const message = `object references an unsaved transient instance - save the transient instance before flushing: ${entity.name}`;
  throw session.error(TransientObjectException, message, [session.actions.stoppedCascades.get(value)]);
}

export interface Reference {
  readonly index: number;
  readonly property: ToOneProperty;
  readonly target: Value;
}

/** The foreign keys in a state that cannot be written yet, or any more, because the row they name is not there. */
export function* danglingReferences(
  session: Session,
  self: Instance,
  state: readonly Value[],
  insertsAtOnce: boolean,
): Task<Reference[]> {
  const dangling: Reference[] = [];
  for (const [index, property] of session.entityOf(self).properties.entries()) {
    const target = implementationOf(state[index] ?? null);
    if (property.kind !== 'to-one' || property.columns.length === 0 || !(target instanceof Instance))
      continue;
    const isDangling = target === self ? insertsAtOnce : yield* hasNoRow(session, target, insertsAtOnce);
    if (isDangling) dangling.push({ index, property, target });
  }
  return dangling;
}

function* hasNoRow(session: Session, object: Instance, insertsAtOnce: boolean): Task<boolean> {
  const entry = session.context.entries.get(object);
  if (!entry) return yield* isTransient(session, object, null);
  if (entry.status === 'saving') return true;
  return insertsAtOnce ? !entry.existsInDatabase : session.context.nullifiableKeys.has(entry.key);
}

export function isRequired(property: Property): boolean {
  return property.columns.length > 0 && property.columns.every((column) => !column.nullable);
}

/** A many-to-one whose other side is a list is written by the list. */
export function isWritable(property: Property, statement: 'insert' | 'update'): boolean {
  if (
    property.kind === 'to-one' &&
    property.inverse?.kind === 'collection' &&
    property.inverse.shape === 'list'
  )
    return false;
  return (statement === 'insert' ? property.config.insertable : property.config.updatable) !== false;
}
