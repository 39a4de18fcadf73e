import type { Row } from '../trace/images.ts';
import { identifyingColumns, quoteName, type CatalogTable } from './catalog.ts';
import { untyped, type Parameter, type Reply } from './wire.ts';

export interface LockedRow {
  readonly table: CatalogTable;
  readonly key: Row;
}

export interface Query {
  readonly sql: string;
  readonly parameters: readonly Parameter[];
}

/** The rows that a locking query returned. It finds none of a table whose key the query did not select. */
export function lockedRows(reply: Reply, tables: Iterable<CatalogTable>): LockedRow[] {
  return [...tables].flatMap((table) => {
    const positions = table.primaryKey.map((name) => positionInReply(reply, table, name));
    if (positions.length === 0 || positions.includes(-1)) return [];
    return reply.rows
      .map((row) => positions.map((position) => row[position] ?? null))
      .filter((values) => !values.includes(null))
      .map((values) => ({ table, key: keyOf(table, values) }));
  });
}

export function keyOf(table: CatalogTable, values: readonly (string | null)[]): Row {
  return Object.fromEntries(identifyingColumns(table).map((name, index) => [name, values[index] ?? null]));
}

export function whereKey(table: CatalogTable, key: Row): Query {
  const columns = identifyingColumns(table);
  const equals = table.primaryKey.length > 0 ? '=' : 'is not distinct from';
  return {
    sql: columns.map((name, index) => `${quoteName(name)} ${equals} $${index + 1}`).join(' and '),
    parameters: columns.map((name) => untyped(key[name] ?? null)),
  };
}

export function lockingQuery(table: CatalogTable, key: Row, lockClause: string): Query {
  const { sql, parameters } = whereKey(table, key);
  return { sql: `select from ${table.sqlName} where ${sql} ${lockClause}`, parameters };
}

function positionInReply(reply: Reply, table: CatalogTable, name: string): number {
  const columnNumber = table.columns.findIndex((column) => column.name === name) + 1;
  return reply.columns.findIndex(
    (column) => column.tableOid === table.oid && column.columnNumber === columnNumber,
  );
}
