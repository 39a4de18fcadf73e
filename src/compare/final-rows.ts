import type { Row } from '../../runtime/trace/images.ts';
import { DatabaseState } from '../../runtime/trace/state/database-state.ts';
import type { Trace } from '../../runtime/trace/trace.ts';
import { rowText, type Pair } from './line-up.ts';

export interface RowPair {
  readonly table: string;
  readonly rows: Pair<Row | undefined>;
}

/** The committed rows in which two runs end differently. */
export function differingRows([left, right]: Pair<Trace>): RowPair[] {
  const [lefts, rights] = [committedIn(left), committedIn(right)];
  return [...new Set([...lefts.keys(), ...rights.keys()])].flatMap((table) => {
    const [one, other] = [lefts.get(table)?.byKey, rights.get(table)?.byKey];
    return [...new Set([...(one?.keys() ?? []), ...(other?.keys() ?? [])])]
      .map((key): RowPair => ({ table, rows: [one?.get(key), other?.get(key)] }))
      .filter(({ rows: [a, b] }) => !a || !b || rowText(a) !== rowText(b));
  });
}

function committedIn({ tables, events }: Trace): DatabaseState['committed'] {
  const database = DatabaseState.empty(tables);
  for (const event of events) database.apply(event);
  return database.committed;
}
