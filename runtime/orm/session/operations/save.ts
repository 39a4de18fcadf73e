import { Instance, type Task } from '../../../groovy/index.ts';
import type { EventId } from '../../../trace/events.ts';
import { ObjectDeletedException } from '../../exceptions/classes.ts';
import { Cascade } from '../cascade.ts';
import { reattachCollections, wrapCollections } from '../collections/attachment.ts';
import { nextVersion } from '../flush/entity-actions.ts';
import { describeRow, idOf, type DomainObject } from '../identifiers.ts';
import type { EntityEntry } from '../persistence-context.ts';
import { EntityProxy } from '../proxy.ts';
import { isTransient } from '../references.ts';
import type { Session } from '../session.ts';
import { assignState, copyState, stateOf } from '../state.ts';
import { adoptProxy, reassociate, secondObjectFailure, unproxy } from './association.ts';
import { generateId } from './generate-id.ts';
import { Insertion, type OriginalOf, requireNoUnresolved } from './insertion.ts';

export function saveCascade(session: Session, owner?: Instance): Cascade {
  return new Cascade(session, 'save', (child, cause) => saveOrUpdate(session, child, cause, owner));
}

/** Saves a new object, takes a detached one back, and leaves a managed one alone: it does not even cascade. */
export function* saveOrUpdate(
  session: Session,
  given: DomainObject,
  cause: EventId | null,
  owner?: Instance,
): Task<void> {
  if (given instanceof EntityProxy && !given.implementation) return adoptProxy(session, given);
  const object = yield* unproxy(session, given);
  session.orm.tracking.activate(object, session.entityOf(object));

  const entry = session.context.entries.get(object);
  if (entry?.status === 'deleted') yield* flushDeletion(session, entry, cause);
  else if (entry) return;
  if (entry || (yield* isTransient(session, object, null))) yield* saveNew(session, object, cause, { owner });
  else yield* update(session, object, cause);
  requireNoUnresolved(session);
}

/** Hibernate's `save`, which takes any object that the session does not hold for a new one. */
export function* insert(session: Session, given: DomainObject, cause: EventId | null): Task<void> {
  const object = yield* unproxy(session, given);
  session.orm.tracking.activate(object, session.entityOf(object));
  if (!session.contains(object)) yield* saveNew(session, object, cause, {});
  requireNoUnresolved(session);
}

interface SaveOptions {
  /** The object whose cascade has led here. */
  readonly owner?: Instance;
  /** A merge does its own cascading. */
  readonly cascades?: boolean;
  readonly originalOf?: OriginalOf;
}

export function* saveNew(
  session: Session,
  object: Instance,
  cause: EventId | null,
  { owner, cascades = true, originalOf }: SaveOptions,
): Task<void> {
  const { tracer } = session.orm;
  const entity = session.entityOf(object);
  const id = yield* generateId(session, object, entity, cause);
  const key = id ? session.keyOf(entity, id) : '';
  const other = id && session.context.entryAt(key);
  if (other?.status === 'deleted') yield* flushDeletion(session, other, cause);
  else if (id && other) throw secondObjectFailure(session, entity, id, other.object);
  if (id && !entity.isComposite) object.setField(entity.identity[0]?.name ?? 'id', id[0] ?? null);

  const unsaved = {
    status: 'saving',
    loadedState: null,
    version: null,
    existsInDatabase: false,
    isLocked: false,
    isFresh: true,
  } as const;
  const entry: EntityEntry = { object, entity, id: id ?? [null], key, ...unsaved };
  if (id) session.context.add(entry);
  else session.context.entries.set(object, entry);
  tracer.noteSession(object, session);
  tracer.noteArrival(object, cause);

  if (cascades) yield* saveCascade(session).from(object, 'parents', cause);
  const state = stateOf(object, entity);
  if (entity.version) state[0] ??= nextVersion(entity.version, null, session);
  wrapCollections(session, object, entity, state);
  assignState(object, entity, state);
  yield* new Insertion(session, entry, copyState(state, entity), id, cause).schedule(
    owner instanceof Instance ? [owner] : [],
    originalOf,
  );
  if (cascades) yield* saveCascade(session, object).from(object, 'children', cause);
}

function* update(session: Session, object: Instance, cause: EventId | null): Task<void> {
  const entity = session.entityOf(object);
  const id = idOf(object, entity) ?? [];
  // With no loaded state to compare with, the flush will write all columns, if it looks at the object at all.
  reassociate(session, object, id, null);
  reattachCollections(session, object, entity, id);
  session.orm.tracer.show([object]);
  yield* saveCascade(session, object).from(object, 'all', cause);
}

/** A row has to be gone before its object, or another with its id, can be saved again. */
function* flushDeletion(
  session: Session,
  { entity, id, object }: EntityEntry,
  cause: EventId | null,
): Task<void> {
  if (session.cascadeLevel === 0) return yield* session.flush('save', [cause]);
  const row = describeRow(entity, id, session.orm.groovy);
  const message = `deleted object would be re-saved by cascade (remove deleted object from associations): ${row}`;
  throw session.error(ObjectDeletedException, message, [cause, session.orm.tracer.detachmentOf(object)]);
}
