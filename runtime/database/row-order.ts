import type { Row } from '../trace/images.ts';
import { quoteName, type CatalogTable } from './catalog.ts';
import type { Database, LastWrite } from './database.ts';
import { whereKey } from './row-locks.ts';

/** A row that a transaction wrote while another one was open. */
interface LateRow {
  readonly table: CatalogTable;
  readonly row: Row;
  readonly statement: number;
}

/**
 * A query with no `order by` lists rows in the order in which they were written. Rebuilding a parked transaction
 * writes its rows anew, and so out of turn. After its commit, this writes them and all later ones once more, in turn.
 */
export function restoreRowOrder(database: Database, own: ReadonlyMap<string, LastWrite>): void {
  if (database.reordered.size === 0) return;
  const { tables, wire } = database.postgres;
  const firstWrites = new Map<string, number>();
  for (const { table, statement } of own.values()) {
    if (database.reordered.has(table))
      firstWrites.set(table, Math.min(statement, firstWrites.get(table) ?? Infinity));
  }
  if (database.parked.size === 0 && !database.running) database.reordered.clear();
  if (firstWrites.size === 0) return;

  const late = [...database.committedWrites.values()].flatMap(
    ({ table: name, row, statement }): LateRow[] => {
      const table = tables.get(name);
      return table && row && statement >= (firstWrites.get(name) ?? Infinity)
        ? [{ table, row, statement }]
        : [];
    },
  );

  database.withoutOpenTransactions(() => {
    for (const { table, row } of late.sort((a, b) => a.statement - b.statement)) {
      const column = quoteName(table.primaryKey[0] ?? '');
      const { sql, parameters } = whereKey(table, row);
      wire.query(`update ${table.sqlName} set ${column} = ${column} where ${sql}`, parameters);
    }
  });
}
