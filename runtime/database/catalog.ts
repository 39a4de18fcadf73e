import type { TableSchema } from '../trace/images.ts';
import type { Wire } from './wire.ts';

export interface CatalogTable extends TableSchema {
  readonly oid: number;
  /** The name as it has to be written in SQL. */
  readonly sqlName: string;
}

const COLUMNS = `
  select t.oid, t.relname, quote_ident(t.relname), a.attname, format_type(a.atttypid, a.atttypmod), a.attnotnull,
    exists (select from pg_constraint where conrelid = t.oid and contype = 'p' and a.attnum = any (conkey)),
    (select min(r.relname) from pg_constraint k join pg_class r on r.oid = k.confrelid
      where k.conrelid = t.oid and a.attnum = any (k.conkey))
  from pg_class t join pg_attribute a on a.attrelid = t.oid and a.attnum > 0
  where t.relnamespace = 'public'::regnamespace and t.relkind = 'r'
  order by t.relname, a.attnum`;

/** The tables as Postgres itself knows them. */
export function readCatalog(wire: Wire): Map<string, CatalogTable> {
  const tables = new Map<string, CatalogTable>();
  for (const row of wire.command(COLUMNS).rows) {
    const [oid, name = '', sqlName = '', column = '', type = '', notNull, inKey, references] = row.map(
      (field) => field ?? undefined,
    );
    const table = tables.get(name) ?? { oid: Number(oid), name, sqlName, columns: [], primaryKey: [] };
    tables.set(name, {
      ...table,
      columns: [
        ...table.columns,
        { name: column, type, nullable: notNull === 'f', ...(references && { references }) },
      ],
      primaryKey: inKey === 't' ? [...table.primaryKey, column] : table.primaryKey,
    });
  }
  return tables;
}

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
