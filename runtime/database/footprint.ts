import type { TurnLog } from '../threads/turn-log.ts';
import type { Row, RowChange } from '../trace/images.ts';
import type { Access } from '../trace/threads/turns.ts';
import type { CatalogTable } from './catalog.ts';
import type { LockedRow, Query } from './row-locks.ts';
import { countPlaceholders, namesIn, outline, tableOf, verbOf } from './sql-text.ts';

/**
 * Tells the search what the statements of one transaction touch, so that it can skip orders that only swap
 * statements which do not concern each other. A table has three sides: its committed rows, their locks, and the
 * values of its unique keys.
 */
export class TransactionFootprint {
  /** What its end will free. */
  private readonly held: Access[] = [];
  /** What its commit will show. */
  private readonly written: Access[] = [];

  constructor(
    private readonly log: TurnLog,
    private readonly tables: ReadonlyMap<string, CatalogTable>,
  ) {}

  tried(query: Query): void {
    if (!this.log.keepsFootprints) return;
    const named = this.tablesIn(query.sql);
    const [only] = named;
    const part = only && named.length === 1 ? keyAskedFor(query, only) : undefined;
    const isInsert = verbOf(query.sql) === 'insert' && !/\bselect\b/i.test(query.sql);
    if (!isInsert) for (const { name } of named) this.log.read(`rows of ${name}`, part);
    if (/\bskip\s+locked\b/i.test(query.sql)) for (const { name } of named) this.log.read(`locks of ${name}`);
    const sequence = /\b(?:nextval|setval|currval)\s*\('(\w+)'/i.exec(query.sql)?.[1];
    if (sequence ?? (isInsert && only?.sequence))
      this.log.write('sequences', sequence ?? only?.sequence ?? '');
  }

  /** Of a statement that waits or fails, it is not known how far it got. */
  stumbled({ sql }: Query): void {
    const table = this.log.keepsFootprints ? this.tables.get(tableOf(sql) ?? '') : undefined;
    if (!table) return;
    for (const { name } of this.tablesIn(sql)) this.hold(`locks of ${name}`);
    this.hold(`keys of ${table.name}`);
    for (const { name } of [...this.parentsOf(table), ...this.childrenOf(table)]) this.share(name);
  }

  succeeded(changes: readonly RowChange[], locks: readonly LockedRow[]): void {
    if (!this.log.keepsFootprints) return;
    for (const { table, key } of locks) this.hold(`locks of ${table.name}`, partOf(table.primaryKey, key));
    for (const change of changes) {
      const table = this.tables.get(change.table);
      if (table) this.changed(table, change);
    }
  }

  released(isCommitted: boolean): void {
    for (const { resource, part, isWrite } of isCommitted ? [...this.held, ...this.written] : this.held) {
      if (isWrite) this.log.write(resource, part);
      else this.log.read(resource, part);
    }
  }

  private changed(table: CatalogTable, { before, after }: RowChange): void {
    const { name, primaryKey, uniqueKeys, columns } = table;
    const rows = [before, after].filter((row) => row !== null);
    const differs = (column: string): boolean => !before || !after || before[column] !== after[column];
    // Where a row lands in its table shows in every query that has no `order by`.
    if (after) this.log.write(`order of ${name}`);
    for (const row of rows) {
      this.hold(`locks of ${name}`, partOf(primaryKey, row));
      this.written.push({ resource: `rows of ${name}`, part: partOf(primaryKey, row), isWrite: true });
      for (const key of uniqueKeys)
        if (key.some(differs)) this.hold(`keys of ${name}`, `${key} ${partOf(key, row)}`);
    }
    for (const { name: column, references } of columns) {
      const parent = after?.[column] ?? null;
      const isWholeKey = this.tables.get(references ?? '')?.primaryKey.length === 1;
      if (references && parent !== null) this.share(references, isWholeKey ? parent : undefined);
    }
    if (before && primaryKey.some(differs))
      for (const child of this.childrenOf(table)) this.share(child.name);
  }

  private hold(resource: string, part?: string): void {
    this.log.write(resource, part);
    this.held.push({ resource, part, isWrite: true });
  }

  /** The check of a foreign key reads a row, and keeps others from deleting it. */
  private share(table: string, part?: string): void {
    this.log.read(`rows of ${table}`, part);
    this.log.read(`locks of ${table}`, part);
    this.held.push({ resource: `locks of ${table}`, part, isWrite: false });
  }

  private tablesIn(sql: string): CatalogTable[] {
    return [...namesIn(sql)].flatMap((name) => this.tables.get(name) ?? []);
  }

  private parentsOf({ columns }: CatalogTable): CatalogTable[] {
    return columns.flatMap(({ references }) => this.tables.get(references ?? '') ?? []);
  }

  private childrenOf({ name }: CatalogTable): CatalogTable[] {
    return [...this.tables.values()].filter(({ columns }) =>
      columns.some(({ references }) => references === name),
    );
  }
}

function partOf(columns: readonly string[], row: Row): string | undefined {
  return columns.length > 0 ? columns.map((column) => row[column]).join() : undefined;
}

/** The id in `where id = ?`, when the statement can concern no other row. */
function keyAskedFor(
  { sql, parameters }: Query,
  { primaryKey: [key, ...rest], columns }: CatalogTable,
): string | undefined {
  const isInteger = /int$|^integer$/.test(columns.find(({ name }) => name === key)?.type ?? '');
  if (
    !isInteger ||
    rest.length > 0 ||
    /\b(or|not|join|union)\b|.\bselect\b|\bfrom\b.*,.*\bwhere\b/is.test(sql)
  )
    return undefined;
  const condition = /\bwhere\s+(?:\w+\.)?(\w+)\s*=\s*\?(?=\s*($|and\b|for\b|limit\b))/i.exec(outline(sql));
  if (!condition || condition[1] !== key) return undefined;
  return parameters[countPlaceholders(sql.slice(0, condition.index))]?.text ?? undefined;
}
