import { quoteName } from './catalog.ts';
import type { CapturedRow } from './row-capture.ts';
import { lockingQuery, type LockedRow } from './row-locks.ts';
import { untyped, type Parameter, type Wire } from './wire.ts';

interface Step {
  readonly sql: string;
  readonly parameters: readonly Parameter[];
  readonly row?: CapturedRow;
}

/** All that an open transaction has written and locked, so that it can be rebuilt after it was parked. */
export class RedoLog {
  private readonly steps: Step[] = [];

  get length(): number {
    return this.steps.length;
  }

  addRow(row: CapturedRow): void {
    const parameters = [row.before, row.after].filter((image) => image !== null).map(untyped);
    this.steps.push({ sql: redoSql(row), parameters, row });
  }

  addCommand(sql: string, parameters: readonly Parameter[] = []): void {
    this.steps.push({ sql, parameters });
  }

  /** Locks are taken again by key, since the query may find other rows by then. */
  addLock({ table, key }: LockedRow, lockClause: string): void {
    const { sql, parameters } = lockingQuery(table, key, lockClause);
    this.addCommand(sql, parameters);
  }

  get rows(): CapturedRow[] {
    return this.steps.flatMap(({ row }) => row ?? []);
  }

  /** Forgets the steps from `length` on, and returns the row changes that undo them. */
  cutTo(length: number): CapturedRow[] {
    return this.steps
      .splice(length)
      .reverse()
      .flatMap(({ row }) => (row ? [{ table: row.table, before: row.after, after: row.before }] : []));
  }

  replay(wire: Wire): void {
    for (const { sql, parameters } of this.steps) wire.query(sql, parameters);
  }
}

function redoSql({ table, before, after }: CapturedRow): string {
  const { sqlName } = table;
  if (before === null) return `insert into ${sqlName} select ($1::${sqlName}).*`;
  const sameKey = table.primaryKey.map(quoteName).map((name) => `${name} = ($1::${sqlName}).${name}`);
  const where = sameKey.length
    ? sameKey.join(' and ')
    : `ctid = (select ctid from ${sqlName} t where (t.*)::text = $1 limit 1)`;
  if (after === null) return `delete from ${sqlName} where ${where}`;
  const columns = table.columns.map((column) => quoteName(column.name)).join(', ');
  return `update ${sqlName} set (${columns}) = (select ($2::${sqlName}).*) where ${where}`;
}
