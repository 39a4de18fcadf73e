import type { EventOf } from '../events.ts';

/** A row's cells by column; undefined where the value is not known. */
type Cells = ReadonlyMap<string, string | null | undefined>;

interface Condition {
  readonly column: string;
  readonly operator: string;
  readonly value: string | null;
}

const CLAUSES = /^select (.*?) from \S+(?: (?!where\b|order\b|group\b|limit\b)(\w+))?(.*)$/is;
const COMPARISON = /(?:\b(\w+)\.|(?<![\w.]))(\w+) ?(=|<>|!=|<=|>=|<|>) ?\?/g;
const NUMBER = /^-?\d+(\.\d+)?$/;

/** The name that a property or a class has in the database, unless its mapping says otherwise. */
export function columnOf(name: string): string {
  return name.replace(/(?<=[a-z\d])[A-Z]/g, '_$&').toLowerCase();
}

/** As much of a select as it takes to tell that a row is none of its business. */
export class QueryShape {
  readonly #conditions: Condition[] = [];
  /** The text in which a column affects the answer. An object that the session holds ignores its row. */
  readonly #decisive: string;

  constructor({ sql, parameters }: Pick<EventOf<'statement'>, 'sql' | 'parameters'>) {
    const [, selected = '', alias, rest = ''] = CLAUSES.exec(sql) ?? [];
    const loadsObjects = /^\w+\.id, /.test(selected);
    this.#decisive = loadsObjects ? rest : `${selected} ${rest}`;

    if (/\b(or|not)\b|\(select/i.test(rest.replaceAll('is not null', ''))) return;
    for (const { 1: owner, 2: column = '', 3: operator = '', index } of sql.matchAll(COMPARISON)) {
      const value = parameters[sql.slice(0, index).split('?').length - 1] ?? null;
      if (owner === undefined || owner === alias) this.#conditions.push({ column, operator, value });
    }
  }

  dependsOn(column: string): boolean {
    return this.#decisive.split(/\W+/).some((word) => word === column || word === `${column}_id`);
  }

  mayMatch(row: Cells): boolean {
    return this.#conditions.every((condition) => mayHold(condition, row.get(condition.column)));
  }
}

function mayHold({ operator, value }: Condition, cell: string | null | undefined): boolean {
  if (cell === undefined) return true;
  if (cell === null || value === null) return false;
  const areNumbers = NUMBER.test(cell) && NUMBER.test(value);
  const order = areNumbers ? Math.sign(Number(cell) - Number(value)) : undefined;
  const isEqual = areNumbers ? order === 0 : cell === value;

  if (operator === '=') return isEqual;
  if (operator === '<>' || operator === '!=') return !isEqual;
  if (order === undefined) return true;
  return isEqual ? operator.endsWith('=') : operator.startsWith(order < 0 ? '<' : '>');
}
