import type { TableSchema } from '../trace/images.ts';
import type { Wire } from './wire.ts';

export interface CatalogTable extends TableSchema {
  readonly oid: number;
  /** The name as it has to be written in SQL. */
  readonly sqlName: string;
  /** The columns of the primary key and of each unique key. */
  readonly uniqueKeys: readonly (readonly string[])[];
  /** The sequence behind an identity column. */
  readonly sequence: string | null;
}

const COLUMNS = `
  select t.oid, t.relname, quote_ident(t.relname), a.attname, format_type(a.atttypid, a.atttypmod), a.attnotnull,
    exists (select from pg_constraint where conrelid = t.oid and contype = 'p' and a.attnum = any (conkey)),
    (select min(r.relname) from pg_constraint k join pg_class r on r.oid = k.confrelid
      where k.conrelid = t.oid and a.attnum = any (k.conkey))
  from pg_class t join pg_attribute a on a.attrelid = t.oid and a.attnum > 0
  where t.relnamespace = 'public'::regnamespace and t.relkind = 'r'
  order by t.relname, a.attnum`;

const UNIQUE_KEYS = `
  select indrelid, (select json_agg(attname) from pg_attribute where attrelid = indrelid and attnum = any (indkey))
  from pg_index join pg_class t on t.oid = indrelid
  where indisunique and t.relnamespace = 'public'::regnamespace`;

const SEQUENCES = `
  select refobjid, objid::regclass::text from pg_depend join pg_class s on s.oid = objid
  where s.relkind = 'S' and deptype in ('a', 'i')`;

/** The tables as Postgres itself knows them. */
export function readCatalog(wire: Wire): Map<string, CatalogTable> {
  const tables = new Map<string, CatalogTable>();
  const keys = wire.command(UNIQUE_KEYS).rows;
  const sequences = wire.command(SEQUENCES).rows;
  for (const row of wire.command(COLUMNS).rows) {
    const [oid, name = '', sqlName = '', column = '', type = '', notNull, inKey, references] = row.map(
      (field) => field ?? undefined,
    );
    const table = tables.get(name) ?? {
      oid: Number(oid),
      name,
      sqlName,
      columns: [],
      primaryKey: [],
      uniqueKeys: keys
        .filter(([owner]) => owner === oid)
        .map(([, names]) => JSON.parse(names ?? '[]') as string[]),
      sequence: sequences.find(([owner]) => owner === oid)?.[1] ?? null,
    };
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

/** The columns that tell the rows of a table apart. */
export function identifyingColumns({ primaryKey, columns }: CatalogTable): readonly string[] {
  return primaryKey.length > 0 ? primaryKey : columns.map(({ name }) => name);
}

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
