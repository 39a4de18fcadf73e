import { quoteName, type CatalogTable } from './catalog.ts';
import type { CapturedRow } from './row-capture.ts';
import { OID, type Parameter, type Reply, type Wire } from './wire.ts';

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

  /**
   * Locks are taken again by key, since the query may find other rows by then.
   * Returns false when the reply does not hold a key.
   */
  addLocks(reply: Reply, lockClause: string, tables: Iterable<CatalogTable>): boolean {
    const before = this.length;
    for (const table of tables) {
      const positions = table.primaryKey.map((name) => positionInReply(reply, table, name));
      if (positions.length === 0 || positions.includes(-1)) continue;
      const where = table.primaryKey.map((name, index) => `${quoteName(name)} = $${index + 1}`).join(' and ');
      for (const row of reply.rows) {
        const key = positions.map((position) => untyped(row[position] ?? null));
        this.addCommand(`select from ${table.sqlName} where ${where} ${lockClause}`, key);
      }
    }
    return this.length > before;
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

function untyped(text: string | null): Parameter {
  return { text, oid: OID.unknown };
}

function positionInReply(reply: Reply, table: CatalogTable, name: string): number {
  const columnNumber = table.columns.findIndex((column) => column.name === name) + 1;
  return reply.columns.findIndex(
    (column) => column.tableOid === table.oid && column.columnNumber === columnNumber,
  );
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
