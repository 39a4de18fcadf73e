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

export interface Catalog {
  readonly tables: Map<string, CatalogTable>;
  readonly sequences: readonly { readonly oid: string; readonly start: string }[];
}

/** All older objects have lower ids, and an index skips them. Joins would take longer to plan than all this takes. */
const IS_NEW = "> 'public'::regnamespace::oid";

const RELATIONS = `select oid, relname, quote_ident(relname), relkind from pg_class
  where oid ${IS_NEW} and relnamespace = 'public'::regnamespace and relkind in ('r', 'S') order by relname`;
const COLUMNS = `select attrelid, attnum, attname, format_type(atttypid, atttypmod), attnotnull from pg_attribute
  where attrelid ${IS_NEW} and attnum > 0 order by attrelid, attnum`;
const CONSTRAINTS = `select conrelid, contype, conkey, confrelid from pg_constraint
  where conrelid ${IS_NEW} and contype in ('p', 'f')`;
const UNIQUE_INDEXES = `select indrelid, indkey from pg_index where indrelid ${IS_NEW} and indisunique`;
const OWNED = `select refobjid, objid from pg_depend
  where classid = 'pg_class'::regclass and objid ${IS_NEW} and deptype in ('a', 'i')`;
const SEQUENCES = `select seqrelid, seqstart from pg_sequence where seqrelid ${IS_NEW}`;

/** The schema that was just built, as Postgres itself knows it. */
export function readCatalog(wire: Wire): Catalog {
  const read = (sql: string): string[][] => wire.command(sql).rows.map((row) => row.map(String));
  const relations = read(RELATIONS).map(([oid = '', name = '', sqlName = '', kind]) => ({
    oid,
    name,
    sqlName,
    kind,
  }));
  const sequences = relations.filter(({ kind }) => kind === 'S');
  const columnsOf = byTable(read(COLUMNS));
  const constraintsOf = byTable(read(CONSTRAINTS));
  const uniqueIndexesOf = byTable(read(UNIQUE_INDEXES));
  const ownedBy = byTable(read(OWNED));

  function describe({ oid, name, sqlName }: (typeof relations)[number]): CatalogTable {
    const columns = columnsOf(oid);
    const namesIn = (key = ''): string[] =>
      columns.filter(([number = '']) => key.split(/\D/).includes(number)).map(([, column = '']) => column);
    const constraints = constraintsOf(oid).map(([kind, key, target]) => ({
      kind,
      key: namesIn(key),
      target,
    }));
    const referencedBy = (column: string): string | undefined =>
      relations.find((other) =>
        constraints.some(({ key, target }) => target === other.oid && key.includes(column)),
      )?.name;

    return {
      oid: Number(oid),
      name,
      sqlName,
      columns: columns.map(([, column = '', type = '', notNull]) => {
        const references = referencedBy(column);
        return { name: column, type, nullable: notNull === 'f', ...(references && { references }) };
      }),
      primaryKey: constraints.find(({ kind }) => kind === 'p')?.key ?? [],
      uniqueKeys: uniqueIndexesOf(oid).map(([key]) => namesIn(key)),
      sequence: sequences.find((each) => ownedBy(oid).some(([owned]) => owned === each.oid))?.sqlName ?? null,
    };
  }
  return {
    tables: new Map(
      relations.filter(({ kind }) => kind === 'r').map((table) => [table.name, describe(table)]),
    ),
    sequences: read(SEQUENCES).map(([oid = '', start = '']) => ({ oid, start })),
  };
}

/** Looks rows up by their first field, a table's id, and gives the other fields. */
function byTable(rows: readonly string[][]): (oid: string) => string[][] {
  return (oid) => rows.filter(([owner]) => owner === oid).map((row) => row.slice(1));
}

/** The columns that tell the rows of a table apart. */
export function identifyingColumns({ primaryKey, columns }: CatalogTable): readonly string[] {
  return primaryKey.length > 0 ? primaryKey : columns.map(({ name }) => name);
}

export function quoteName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
