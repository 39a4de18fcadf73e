import type { Task } from '../../../groovy/index.ts';
import type { EventId } from '../../../trace/events.ts';
import { Cascade } from '../cascade.ts';
import { detachCollections } from '../collections/attachment.ts';
import type { DomainObject } from '../identifiers.ts';
import type { EntityEntry } from '../persistence-context.ts';
import { EntityProxy } from '../proxy.ts';
import type { Session } from '../session.ts';
import { stateOf } from '../state.ts';

/** `discard()`: the session forgets the object, but not the writes that it has queued for it. */
export function* evict(session: Session, given: DomainObject, cause: EventId | null): Task<void> {
  const { context, orm } = session;
  if (given instanceof EntityProxy) {
    context.proxies.delete(session.keyOf(given.entity, given.id));
    given.session = null;
  }
  const entry = session.entryOf(given);
  if (entry) {
    context.remove(entry);
    detachCollections(session, entry.object, entry.entity);
  }
  orm.tracer.noteDetachment(given, cause);
  orm.tracer.show([given]);
  if (entry)
    yield* new Cascade(session, 'discard', (child, step) => evict(session, child, step)).from(
      entry.object,
      'all',
      cause,
    );
}

/** A read-only object keeps no snapshot, and no flush looks at it. */
export function setReadOnly(session: Session, entry: EntityEntry, isReadOnly: boolean): void {
  if (isReadOnly === (entry.status === 'read-only')) return;
  entry.status = isReadOnly ? 'read-only' : 'managed';
  entry.loadedState = isReadOnly ? null : stateOf(entry.object, entry.entity);
  session.orm.tracer.show([entry.object]);
}
