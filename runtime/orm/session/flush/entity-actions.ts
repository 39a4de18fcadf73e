import { GroovyDate, types, type Task, type Value } from '../../../groovy/index.ts';
import type { EventId } from '../../../trace/events.ts';
import type { Causes } from '../../../trace/recorder.ts';
import { AssertionFailure } from '../../exceptions/classes.ts';
import type { Property, SimpleProperty } from '../../mapping/model.ts';
import type { EntityEntry } from '../persistence-context.ts';
import type { Session } from '../session.ts';
import { copyState } from '../state.ts';
import type { Action } from './action-queue.ts';
import { EntityWriter } from './entity-writer.ts';

/** The version that follows `current`, or the first one. */
export function nextVersion({ type }: SimpleProperty, current: Value, session: Session): Value {
  if (type.isSubclassOf(types.Date)) return new GroovyDate(session.orm.scheduler.now(), types.Timestamp);
  if (typeof current === 'bigint') return current + 1n;
  if (typeof current === 'number') return current + 1;
  return type.boxed === types.Long ? 0n : 0;
}

/** An object that was discarded while its write was queued has no entry left to note the write in. */
export function entryAfterWrite(session: Session, { object }: EntityEntry): EntityEntry {
  const entry = session.context.entries.get(object);
  if (entry) return entry;
  throw session.error(AssertionFailure, 'possible non-threadsafe access to session', [
    session.orm.tracer.detachmentOf(object),
  ]);
}

/** `dirty` is null when it is not known what has changed. */
export function updateAction(
  session: Session,
  entry: EntityEntry,
  state: Value[],
  dirty: Property[] | null,
  dirtyCollections: Property[],
  flush: EventId,
): Action {
  const { tracer } = session.orm;
  const { object, entity, version, loadedState } = entry;
  if (entity.version)
    state[0] = entry.status === 'deleted' ? version : nextVersion(entity.version, version, session);
  const changes = tracer.changesTo(
    object,
    dirty?.concat(dirtyCollections).map(({ name }) => name),
  );
  return {
    kind: 'update',
    object,
    tables: entity.tables,
    causes: [...changes, tracer.arrivalOf(object), flush],
    execute: (causes) => executeUpdate(session, entry, { state, dirty, version, loadedState }, causes),
  };
}

/** What the flush found. The entry may change before the action runs. */
interface Update extends Pick<EntityEntry, 'version' | 'loadedState'> {
  readonly state: Value[];
  readonly dirty: Property[] | null;
}

function* executeUpdate(session: Session, entry: EntityEntry, update: Update, causes: Causes): Task<void> {
  const { tracer, tracking, listener } = session.orm;
  const { object, entity } = entry;
  const { state, dirty, version, loadedState } = update;
  const isAllowed = yield* listener.beforeUpdate(session, object, state, loadedState);
  if (isAllowed) yield* new EntityWriter(session, entry, causes).update(state, dirty, version);
  else if (!session.orm.profile.raisesVersionOfVetoedUpdate) return;

  const current = entryAfterWrite(session, entry);
  if (current.status === 'managed') {
    Object.assign(current, { loadedState: copyState(state, entity), isLocked: false, isFresh: true });
    if (entity.version) object.setField(entity.version.name, (current.version = state[0] ?? null));
    tracking.reset(object, entity);
    tracer.forgetChanges(object);
  }
  tracer.show([object]);
  tracking.activate(object, entity);
  yield* listener.notify(session, object, 'afterUpdate');
}

export function deleteAction(
  session: Session,
  entry: EntityEntry,
  kind: 'delete' | 'orphan-removal',
  cause: EventId | null,
): Action {
  const { object, entity, version } = entry;
  return {
    kind,
    object,
    tables: entity.tables,
    causes: [cause],
    execute: (causes) => executeDelete(session, entry, version, causes),
  };
}

function* executeDelete(session: Session, entry: EntityEntry, version: Value, causes: Causes): Task<void> {
  const { listener } = session.orm;
  if (yield* listener.beforeDelete(session, entry.object))
    yield* new EntityWriter(session, entry, causes).delete(version);
  const current = entryAfterWrite(session, entry);
  Object.assign(current, { status: 'gone', existsInDatabase: false });
  session.context.remove(current);
  session.context.proxies.delete(current.key);
  yield* listener.notify(session, entry.object, 'afterDelete');
}
