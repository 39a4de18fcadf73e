import type { Task } from '../../../groovy/index.ts';
import type { Column } from '../../mapping/model.ts';
import { equalities, joined, placeholder, sql, type Fragment } from '../../sql/fragment.ts';
import { idParameters } from '../../sql/parameters.ts';
import type { Id } from '../identifiers.ts';
import type { Session } from '../session.ts';

const SMALL_BATCH = 10;

/**
 * Chooses what is loaded along with `wanted`: preferably what the session met just after it.
 * Hibernate has statements for only some sizes (the full one, its halves down to ten, and all below ten).
 */
export function batchAround<T>(wanted: T, waiting: readonly T[], batchSize: number): T[] {
  const batch = [wanted];
  let next = 1;
  let end = -1;
  let hasWrapped = false;
  for (const candidate of batchSize > 1 ? waiting : []) {
    if (hasWrapped && next === end) break;
    if (candidate === wanted) end = next;
    else batch[next++] = candidate;
    if (next === batchSize) {
      next = 1;
      hasWrapped = end !== -1;
    }
  }
  let size = batchSize;
  while (size > batch.length) size = size <= SMALL_BATCH ? size - 1 : Math.max(size >> 1, SMALL_BATCH);
  return batch.slice(0, size);
}

export function* amongIds(
  session: Session,
  names: readonly string[],
  columns: readonly Column[],
  ids: readonly Id[],
): Task<Fragment> {
  const keys = [];
  for (const id of ids) keys.push(yield* idParameters(id, columns, session.orm.groovy));
  if (names.length === 1 && ids.length > 1)
    return sql`${names.join()} in (${joined(keys.flat().map(placeholder), ', ')})`;
  const alternatives = joined(
    keys.map((key) => equalities(names, key)),
    ' or ',
  );
  return ids.length > 1 ? sql`(${alternatives})` : alternatives;
}
