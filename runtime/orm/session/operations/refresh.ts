import type { Instance, Task } from '../../../groovy/index.ts';
import type { EventId } from '../../../trace/events.ts';
import {
  AssertionFailure,
  HibernateException,
  UnresolvableObjectException,
} from '../../exceptions/classes.ts';
import { Cascade } from '../cascade.ts';
import { detachCollections } from '../collections/attachment.ts';
import { describeRow, idOf, type DomainObject } from '../identifiers.ts';
import { isLive } from '../persistence-context.ts';
import { EntityProxy } from '../proxy.ts';
import type { Session } from '../session.ts';
import { adoptProxy, unproxy } from './association.ts';

/** Reads an object's row again, over whatever it holds. GORM's marks on its properties stay. */
export function* refresh(
  session: Session,
  given: DomainObject,
  cause: EventId | null,
  done: Set<Instance> = new Set(),
): Task<void> {
  if (given instanceof EntityProxy && !given.implementation) return adoptProxy(session, given);
  const object = yield* unproxy(session, given);
  if (done.has(object)) return;
  done.add(object);

  const entity = session.entityOf(object);
  const entry = session.context.entries.get(object);
  const id = entry?.id ?? idOf(object, entity);
  const fail = (reason: string): unknown =>
    session.error(UnresolvableObjectException, `${reason}: ${describeRow(entity, id, session.orm.groovy)}`, [
      cause,
    ]);
  if (entry && !entry.existsInDatabase)
    throw fail('this instance does not yet exist as a row in the database');

  if (!id) throw session.error(AssertionFailure, 'null identifier', [cause]);

  const cascade = new Cascade(session, 'refresh', (child, step) =>
    session.asJpa(refresh(session, child, step, done)),
  );
  yield* cascade.from(object, 'all', cause);
  if (entry) {
    session.context.forgetRow(entry);
    detachCollections(session, object, entity);
  }
  const options = {
    into: object,
    joining: 'refresh',
    causes: [cause],
    readOnly: entry && entry.status === 'read-only',
  } as const;
  const found = yield* session.loader.fetch(entity, id, options);
  if (!found) throw fail('No row with the given identifier exists');
  if (entry && !isLive(entry))
    throw session.error(HibernateException, 'instance was not in a valid state', [cause]);
  const renewed = session.context.entries.get(found);
  if (renewed && entry) renewed.isLocked = entry.isLocked;
}
