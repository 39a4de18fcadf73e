import type { Instance, Task } from '../../../groovy/index.ts';
import type { EventId } from '../../../trace/events.ts';
import { Cascade } from '../cascade.ts';
import { reattachCollections } from '../collections/attachment.ts';
import { deleteAction } from '../flush/entity-actions.ts';
import { idOf, type DomainObject } from '../identifiers.ts';
import { isLive } from '../persistence-context.ts';
import { danglingReferences, isTransient } from '../references.ts';
import type { Session } from '../session.ts';
import { copyState, stateOf } from '../state.ts';
import { reassociate, unproxy } from './association.ts';

export function deleteObject(session: Session, object: DomainObject, cause: EventId | null): Task<void> {
  return session.asJpa(new Deletion(session).delete(object, cause, 'delete'));
}

/** The old partner of a one-to-one goes before anything else, so that the new one can take its key. */
export function deleteOrphanFirst(session: Session, object: DomainObject, cause: EventId | null): Task<void> {
  return new Deletion(session).delete(object, cause, 'orphan-removal');
}

/** One `delete()` with its cascades. */
class Deletion {
  /** Deleting an unsaved object does nothing but cascade, and that only once. */
  private readonly unsaved: Set<Instance> = new Set();
  private readonly cascade: Cascade;

  constructor(private readonly session: Session) {
    this.cascade = new Cascade(session, 'delete', (child, cause) =>
      session.asJpa(this.delete(child, cause, 'delete')),
    );
  }

  *delete(given: DomainObject, cause: EventId | null, kind: 'delete' | 'orphan-removal'): Task<void> {
    const { session } = this;
    const object = yield* unproxy(session, given);
    const entity = session.entityOf(object);
    let entry = session.context.entries.get(object);
    if (!entry) {
      if (yield* isTransient(session, object, null)) return yield* this.passThrough(object, cause);
      entry = reassociate(session, object, idOf(object, entity) ?? [], stateOf(object, entity));
      reattachCollections(session, object, entity, entry.id);
    }
    if (!isLive(entry)) return;

    const state = copyState(entry.loadedState ?? stateOf(object, entity), entity);
    Object.assign(entry, { deletedState: state, status: 'deleted' });
    session.orm.tracer.noteDetachment(object, cause);
    yield* this.cascade.from(object, 'children', cause);
    for (const { index } of yield* danglingReferences(session, object, state, false)) state[index] = null;
    session.context.nullifiableKeys.add(entry.key);
    session.actions.add(deleteAction(session, entry, kind, cause));
    yield* this.cascade.from(object, 'parents', cause);
  }

  private *passThrough(object: Instance, cause: EventId | null): Task<void> {
    if (this.unsaved.has(object)) return;
    this.unsaved.add(object);
    yield* this.cascade.from(object, 'children', cause);
    yield* this.cascade.from(object, 'parents', cause);
  }
}
