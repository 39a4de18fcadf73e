import type { Task } from '../../../groovy/index.ts';
import type { EventId } from '../../../trace/events.ts';
import { ObjectDeletedException, TransientObjectException } from '../../exceptions/classes.ts';
import { equalities, sql } from '../../sql/fragment.ts';
import { idParameters } from '../../sql/parameters.ts';
import { Cascade } from '../cascade.ts';
import { reattachUnchangedCollections } from '../collections/attachment.ts';
import { describeRow, idOf, type DomainObject } from '../identifiers.ts';
import type { EntityEntry } from '../persistence-context.ts';
import { isTransient } from '../references.ts';
import type { Session } from '../session.ts';
import { copyState, stateOf } from '../state.ts';
import { reassociate, unproxy } from './association.ts';

/** Takes a detached object back as it is: its present values count as the ones that were loaded. */
export function* attach(session: Session, given: DomainObject, cause: EventId | null): Task<EntityEntry> {
  const object = yield* unproxy(session, given);
  const known = session.context.entries.get(object);
  if (known) return known;

  const entity = session.entityOf(object);
  if (yield* isTransient(session, object, false)) {
    throw session.error(
      TransientObjectException,
      `cannot lock an unsaved transient instance: ${entity.name}`,
      [cause],
    );
  }
  const entry = reassociate(
    session,
    object,
    idOf(object, entity) ?? [],
    copyState(stateOf(object, entity), entity),
  );
  reattachUnchangedCollections(session, object, entity, entry.id);
  session.orm.tracer.show([object]);
  yield* new Cascade(session, 'attach', (child, step) => attach(session, child, step)).from(
    object,
    'all',
    cause,
  );
  return entry;
}

/** Locks the row of an object that was read earlier, which fails if the row has changed since. */
export function* lockRow(session: Session, entry: EntityEntry, cause: EventId | null): Task<void> {
  const { entity, id } = entry;
  const { groovy } = session.orm;
  if (entry.isLocked) return;
  if (entry.status !== 'managed') {
    throw session.error(
      ObjectDeletedException,
      `attempted to lock a deleted instance: ${describeRow(entity, id, groovy)}`,
      [cause],
    );
  }
  const { table, keyColumns, version } = entity.root;
  const columns = [...keyColumns, ...(version?.columns ?? [])];
  const where = equalities(
    columns.map(({ name }) => name),
    yield* idParameters([...id, entry.version], columns, groovy),
  );
  const statement = sql`select ${keyColumns.map(({ name }) => name).join(', ')} from ${table.name} where ${where} for update`;
  const { rows, event } = yield* session.execute(
    { ...statement, causes: [cause] },
    'could not extract ResultSet',
  );
  if (rows.length === 0) throw yield* session.loader.staleObject(entry, event);
  entry.isLocked = true;
}
