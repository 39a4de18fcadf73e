import type { Instance, Task, Thrown } from '../../../groovy/index.ts';
import { HibernateException, NonUniqueObjectException } from '../../exceptions/classes.ts';
import type { Entity } from '../../mapping/model.ts';
import { describeRow, printId, type DomainObject, type Id } from '../identifiers.ts';
import type { EntityEntry } from '../persistence-context.ts';
import { EntityProxy } from '../proxy.ts';
import type { Session } from '../session.ts';

/** Makes a proxy from a closed session one of this session's. */
export function adoptProxy(session: Session, proxy: EntityProxy): void {
  if (proxy.session === session) return;
  if (proxy.session) {
    const message = `illegally attempted to associate proxy [${proxy.entity.name}#${printId(proxy.id, session.orm.groovy)}] with two open Sessions`;
    throw session.error(HibernateException, message);
  }
  const key = session.keyOf(proxy.entity, proxy.id);
  if (!session.context.proxies.has(key)) session.context.proxies.set(key, proxy);
  proxy.session = session;
  session.orm.tracer.noteSession(proxy, session);
}

export function* unproxy(session: Session, object: DomainObject): Task<Instance> {
  if (!(object instanceof EntityProxy)) return object;
  adoptProxy(session, object);
  return yield* object.target();
}

export function secondObjectFailure(session: Session, entity: Entity, id: Id, first: Instance): Thrown {
  const row = describeRow(entity, id, session.orm.groovy);
  const message = `A different object with the same identifier value was already associated with the session : ${row}`;
  return session.error(NonUniqueObjectException, message, [session.orm.tracer.arrivalOf(first)]);
}

/** Takes a detached object into the session, trusting that its row exists. */
export function reassociate(
  session: Session,
  object: Instance,
  id: Id,
  loadedState: EntityEntry['loadedState'],
): EntityEntry {
  const entity = session.entityOf(object);
  const key = session.keyOf(entity, id);
  const other = session.context.objects.get(key);
  if (other) throw secondObjectFailure(session, entity, id, other);
  const version = entity.version && object.getField(entity.version.name);
  session.orm.tracer.noteSession(object, session);
  return session.context.add({
    object,
    entity,
    id,
    key,
    status: 'managed',
    loadedState,
    version,
    existsInDatabase: true,
    isLocked: false,
  });
}
