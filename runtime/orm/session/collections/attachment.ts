import type { Instance, Value } from '../../../groovy/index.ts';
import { HibernateException } from '../../exceptions/classes.ts';
import { roleOf, type CollectionProperty, type Entity } from '../../mapping/model.ts';
import { removalAction } from '../flush/collection-actions.ts';
import { printId, type Id } from '../identifiers.ts';
import type { Session } from '../session.ts';
import { isContent } from './members.ts';
import { PersistentCollection, type Binding } from './persistent-collection.ts';

export function collectionsOf({ properties }: Entity): CollectionProperty[] {
  return properties.filter((property) => property.kind === 'collection');
}

export function isSameBinding(left: Binding | null, right: Binding | null, { orm }: Session): boolean {
  if (!left || !right) return left === right;
  return left.property === right.property && printId(left.key, orm.groovy) === printId(right.key, orm.groovy);
}

/** Returns false when the session has the collection already. */
function adopt(session: Session, collection: PersistentCollection): boolean {
  if (collection.session === session) return false;
  if (collection.session) {
    const message = `Illegal attempt to associate a collection with two open sessions. Collection : [${roleOf(collection.property)}]`;
    throw session.error(HibernateException, message);
  }
  if (!collection.stored && !collection.content) {
    throw session.error(HibernateException, 'could not re-associate uninitialized transient collection');
  }
  collection.attachTo(session);
  return true;
}

/** Replaces the plain collections in a state with Hibernate's own, and says whether there were any. */
export function wrapCollections(session: Session, owner: Instance, entity: Entity, state: Value[]): boolean {
  let wrapped = false;
  for (const [index, property] of entity.properties.entries()) {
    const value = state[index] ?? null;
    if (property.kind !== 'collection') continue;
    if (value instanceof PersistentCollection) adopt(session, value);
    if (!isContent(value)) continue;
    const collection = new PersistentCollection(session.orm, owner, property);
    collection.content = value;
    collection.attachTo(session);
    state[index] = collection;
    wrapped = true;
  }
  return wrapped;
}

/** For saving or deleting a detached object: rows that its collection no longer stands for are to be removed. */
export function reattachCollections(session: Session, owner: Instance, entity: Entity, key: Id): void {
  for (const property of collectionsOf(entity)) {
    const value = owner.getField(property.name);
    const isOwn =
      value instanceof PersistentCollection &&
      adopt(session, value) &&
      isSameBinding(value.stored, { property, key }, session);
    if (!isOwn) session.actions.add(removalAction(session, owner, { property, key }, null));
  }
}

/** For `attach()` and `lock()`, which take an object only as it was when it was detached. */
export function reattachUnchangedCollections(
  session: Session,
  owner: Instance,
  entity: Entity,
  key: Id,
): void {
  const refuse = (what: string): unknown =>
    session.error(HibernateException, `re-associated object has dirty ${what}`);
  for (const property of collectionsOf(entity)) {
    const value = owner.getField(property.name);
    if (value === null) continue;
    if (!(value instanceof PersistentCollection)) throw refuse('collection reference (or an array)');
    if (value.session === session || !isSameBinding(value.stored, { property, key }, session))
      throw refuse('collection reference');
    if (value.isDirty) throw refuse('collection');
    adopt(session, value);
  }
}

export function detachCollections(session: Session, owner: Instance, entity: Entity): void {
  for (const { name } of collectionsOf(entity)) {
    const value = owner.getField(name);
    if (value instanceof PersistentCollection && value.session === session) value.detach();
  }
}
