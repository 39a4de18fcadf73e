import type { Task, Thrown, Value } from '../../../groovy/index.ts';
import type { EventId } from '../../../trace/events.ts';
import { StaleObjectStateException, StaleStateException } from '../../exceptions/classes.ts';
import { storedName } from '../../mapping/naming.ts';
import type { OrmProfile } from '../../profile.ts';
import { idParameters } from '../../sql/parameters.ts';
import { describeRow, printValue } from '../identifiers.ts';
import type { EntityEntry } from '../persistence-context.ts';
import type { Session } from '../session.ts';

/** Records that a row no longer has the version that the session wanted, and makes the exception for it. */
export function* staleFailure(
  session: Session,
  { object, entity, id }: Pick<EntityEntry, 'object' | 'entity' | 'id'>,
  wanted: Value,
  cause: EventId | null,
  exception: OrmProfile['staleException'],
): Task<Thrown> {
  const { groovy, recorder, tracer } = session.orm;
  const { table, keyColumns } = entity.root;
  const key = yield* idParameters(id, keyColumns, groovy);
  const keyRow = Object.fromEntries(
    keyColumns.map(({ name }, index) => [storedName(name), key[index]?.text ?? null]),
  );
  const winner = session.connection.lastWrite(storedName(table.name), keyRow);
  const found = winner?.row?.[storedName(entity.version?.columns[0]?.name ?? '')] ?? null;
  const details = { object: tracer.refOf(object), wanted: printValue(wanted, groovy), found };
  const stale = recorder.record('stale', details, {
    causes: [cause, tracer.arrivalOf(object), winner?.statement],
  });

  const statement = recorder.events[cause ?? -1];
  if (exception === 'StaleStateException' && statement?.kind === 'statement')
    return unexpectedRowCount(session, statement.sql, stale);
  const message = `Row was updated or deleted by another transaction (or unsaved-value mapping was incorrect) : ${describeRow(entity, id, groovy)}`;
  return session.error(StaleObjectStateException, message, [stale]);
}

export function unexpectedRowCount(session: Session, sql: string, cause: EventId): Thrown {
  const message = `Batch update returned unexpected row count from update [0]; actual row count: 0; expected: 1; statement executed: ${sql}`;
  return session.error(StaleStateException, message, [cause]);
}
