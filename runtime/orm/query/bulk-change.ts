import type { Task } from '../../groovy/index.ts';
import { collectionsOf } from '../session/collections/attachment.ts';
import type { Session } from '../session/session.ts';
import { joined, sql, type Fragment } from '../sql/fragment.ts';
import type { Source } from '../sql/source.ts';

/** An `update`, or with no assignments a `delete`, that goes past the session. Gives the number of rows. */
export function* runBulkChange(
  session: Session,
  root: Source,
  assignments: readonly Fragment[] | null,
  conditions: readonly Fragment[],
): Task<number> {
  const { entity, classFilter } = root;
  const { table } = entity;
  if (entity.root.family.some((member) => member.table !== table)) {
    throw session.orm.groovy.unsupported('a bulk change of a class with a table for each subclass');
  }
  const all = [...(classFilter ? [classFilter] : []), ...conditions];
  const where = all.length > 0 ? sql` where ${joined(all, ' and ')}` : '';
  const send = (statement: Fragment): ReturnType<Session['execute']> =>
    session.asJpa(session.execute(statement, 'could not execute statement'));

  session.requireTransaction('Executing an update/delete query');
  yield* session.asJpa(session.flushBeforeQuery(new Set([table])));
  if (assignments)
    return (yield* send(sql`update ${table.name} set ${joined(assignments, ', ')}${where}`)).count;

  // The rows of join tables go first, or their keys would be in the way.
  for (const { storage, target } of collectionsOf(entity)) {
    if (!storage.isJoinTable || !target) continue;
    const owners = sql`select ${root.key.join(', ')} from ${table.name}${where}`;
    yield* send(
      sql`delete from ${storage.table.name} where (${storage.key.map(({ name }) => name).join(', ')}) in (${owners})`,
    );
  }
  return (yield* send(sql`delete from ${table.name}${where}`)).count;
}
