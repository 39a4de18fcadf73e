import { quoteName } from './catalog.ts';
import type { CapturedRow } from './row-capture.ts';
import { lockingQuery, type LockedRow, type Query } from './row-locks.ts';
import { untyped, type Parameter, type Wire } from './wire.ts';

/** The statement for a row is written only when it is needed, since few transactions are ever rebuilt. */
type Step = Query | CapturedRow;

function isRow(step: Step): step is CapturedRow {
  return 'table' in step;
}

/** All that an open transaction has written and locked, so that it can be rebuilt after it was parked. */
export class RedoLog {
  private readonly steps: Step[] = [];

  get length(): number {
    return this.steps.length;
  }

  addRow(row: CapturedRow): void {
    this.steps.push(row);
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
    return this.steps.filter(isRow);
  }

  /** Forgets the steps from `length` on, and returns the row changes that undo them. */
  cutTo(length: number): CapturedRow[] {
    return this.steps
      .splice(length)
      .reverse()
      .filter(isRow)
      .map(({ table, before, after }) => ({ table, before: after, after: before }));
  }

  replay(wire: Wire): void {
    for (const step of this.steps) {
      const { sql, parameters } = isRow(step) ? redoQuery(step) : step;
      wire.query(sql, parameters);
    }
  }
}

function redoQuery(row: CapturedRow): Query {
  const images = [row.before, row.after].filter((image) => image !== null);
  return { sql: redoSql(row), parameters: images.map(untyped) };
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
