import type { Instance, Task } from '../../../groovy/index.ts';
import type { ActionKind, EventId } from '../../../trace/events.ts';
import type { Causes } from '../../../trace/recorder.ts';
import { membersOf } from '../collections/members.ts';
import type { Binding, PersistentCollection } from '../collections/persistent-collection.ts';
import type { Session } from '../session.ts';
import type { Action } from './action-queue.ts';
import { CollectionWriter } from './collection-writer.ts';

function collectionAction(
  session: Session,
  kind: ActionKind,
  owner: Instance,
  { property }: Binding,
  flush: EventId | undefined,
  execute: (causes: Causes) => Task<void>,
): Action {
  const { name, storage } = property;
  const causes = [...session.orm.tracer.changesTo(owner, [name]), flush];
  return {
    kind,
    object: owner,
    property: name,
    tables: [storage.table],
    causes,
    isSilent: storage.isInverse,
    execute,
  };
}

/** Removes all rows of a collection that its owner no longer holds. Without `collection`, they are not known. */
export function removalAction(
  session: Session,
  owner: Instance,
  binding: Binding,
  collection: PersistentCollection | null,
  flush?: EventId,
): Action {
  const isKnownEmpty = collection?.content && collection.snapshot.length === 0;
  const action = collectionAction(session, 'collection-remove', owner, binding, flush, function* (causes) {
    if (!isKnownEmpty) yield* new CollectionWriter(session, binding, causes).removeAll();
    if (collection?.stored !== binding) return;
    collection.stored = null;
    collection.settle();
  });
  return isKnownEmpty ? { ...action, isSilent: true } : action;
}

/** Writes all rows of a collection that is new to its owner. */
export function recreationAction(
  session: Session,
  collection: PersistentCollection,
  owner: Instance,
  binding: Binding,
  flush: EventId,
): Action {
  const action = collectionAction(session, 'collection-recreate', owner, binding, flush, (causes) =>
    recreate(collection, owner, binding, new CollectionWriter(session, binding, causes)),
  );
  return collection.content?.size === 0 ? { ...action, isSilent: true } : action;
}

function* recreate(
  collection: PersistentCollection,
  owner: Instance,
  { property, key }: Binding,
  writer: CollectionWriter,
): Task<void> {
  yield* writer.insertAll(membersOf(yield* collection.target()));
  Object.assign(collection, { stored: { property, key }, owner });
  collection.settle();
}

export function collectionUpdateAction(
  session: Session,
  collection: PersistentCollection,
  binding: Binding,
  flush: EventId,
): Action {
  return collectionAction(session, 'collection-update', collection.owner, binding, flush, (causes) =>
    update(session, collection, new CollectionWriter(session, binding, causes)),
  );
}

function* update(session: Session, collection: PersistentCollection, writer: CollectionWriter): Task<void> {
  const { content, snapshot, owner, hasLostMember } = collection;
  if (content) yield* writer.update(snapshot, membersOf(content), hasLostMember);
  collection.settle();
  session.orm.tracer.show([owner]);
}
