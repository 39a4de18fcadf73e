import { identifyingColumns, quoteName, type CatalogTable } from './catalog.ts';
import type { Query } from './row-locks.ts';
import { countPlaceholders, lockClauseOf, outline, tableOf, verbOf } from './sql-text.ts';
import { untyped, type ResultRow } from './wire.ts';

const NAME = String.raw`(?:"[^"]*"|\w+)`;
const KEYWORDS = 'set|where|order|limit|offset|fetch|for|returning|left|right|inner|cross|join|using';
const SOURCE = new RegExp(
  String.raw`\b(?:update|from)\s+(${NAME})(?:\s+(?:as\s+)?(?!(?:${KEYWORDS})\b)(\w+))?`,
  'i',
);
const AFTER_CONDITION = /\b(order\s+by|limit|offset|fetch|for|returning)\b/i;
const AFTER_ORDER = /\b(limit|offset|fetch|for|returning)\b/i;

/**
 * The part of an `update`, a `delete` or a locking query that picks its rows.
 * After a wait Postgres looks again only at the rows that matched before it, so the statement has to be narrowed.
 */
export class RowSelection {
  private constructor(
    readonly table: CatalogTable,
    readonly lockClause: string,
    private readonly query: Query,
    private readonly alias: string,
    private readonly marks: {
      source: number;
      sourceEnd: number;
      where: number;
      conditionEnd: number;
      end: number;
    },
  ) {}

  /** Null for a statement that picks no rows, or whose form is not understood. */
  static of(query: Query, tables: ReadonlyMap<string, CatalogTable>): RowSelection | null {
    const text = outline(query.sql);
    const verb = verbOf(query.sql);
    const lockClause =
      verb === 'update' ? 'for no key update' : verb === 'delete' ? 'for update' : lockClauseOf(text);
    const source = SOURCE.exec(text);
    const table = source && tables.get(tableOf(query.sql.slice(source.index)) ?? '');
    const readsOthers = verb !== 'select' && /\bset\b.*\bfrom\b|\busing\b/is.test(text);
    if (verb === 'insert' || verb === 'other' || !lockClause || !source || !table || readsOthers) return null;

    const after = (pattern: RegExp): number => {
      const index = text.slice(source.index).search(pattern);
      return index < 0 ? text.length : source.index + index;
    };
    const conditionEnd = after(AFTER_CONDITION);
    const where = Math.min(after(/\bwhere\b/i), conditionEnd);
    const sourceEnd = verb === 'select' ? where : source.index + source[0].length;
    const start = source.index + source[0].search(/\s/);
    const marks = { source: start, sourceEnd, where, conditionEnd, end: after(AFTER_ORDER) };
    return new RowSelection(table, lockClause, query, source[2] ?? table.sqlName, marks);
  }

  /** It may stop before it has seen every row that matches. */
  get isLimited(): boolean {
    return /\b(limit|fetch)\b/i.test(outline(this.query.sql));
  }

  /** Finds the rows that match now, as their keys, in the order of the statement. It locks none. */
  get matching(): Query {
    const { source, sourceEnd, where, end } = this.marks;
    const [from, rest] = [this.slice(source, sourceEnd), this.slice(where, end)];
    return {
      sql: `select ${this.keyAsText} from ${from.sql} ${rest.sql}`,
      parameters: [...from.parameters, ...rest.parameters],
    };
  }

  narrowedTo(keys: readonly ResultRow[]): Query {
    const { where, conditionEnd } = this.marks;
    const head = this.slice(0, where);
    const condition = this.slice(Math.min(where + 'where'.length, conditionEnd), conditionEnd);
    const tail = this.slice(conditionEnd, this.query.sql.length);
    const isAmong = `jsonb_build_array(${this.keyAsText}) in (select jsonb_array_elements(?::jsonb))`;
    return {
      sql: `${head.sql} where (${condition.sql.trim() || 'true'}) and ${isAmong} ${tail.sql}`,
      parameters: [
        ...head.parameters,
        ...condition.parameters,
        untyped(JSON.stringify(keys)),
        ...tail.parameters,
      ],
    };
  }

  /** The columns have names of their own, or an `order by id` would sort the text. */
  private get keyAsText(): string {
    return identifyingColumns(this.table)
      .map((name) => `'' || ${this.alias}.${quoteName(name)}::text`)
      .join(', ');
  }

  private slice(start: number, end: number): Query {
    const { sql, parameters } = this.query;
    const [first, last] = [start, end].map((index) => countPlaceholders(sql.slice(0, index)));
    return { sql: sql.slice(start, end), parameters: parameters.slice(first, last) };
  }
}
