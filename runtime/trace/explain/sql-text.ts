import type { EventOf } from '../events.ts';

type Statement = Pick<EventOf<'statement'>, 'sql' | 'parameters'>;

const QUOTED_TEXT_OR_PLACEHOLDER = /'[^']*'|\?/g;
const NEEDS_NO_QUOTES = /^(-?\d+(\.\d+)?|true|false)$/;

/** The statement with each parameter written in its place. It is for reading, not for running. */
export function sqlWithValues({ sql, parameters }: Statement): string {
  let next = 0;
  return sql.replace(QUOTED_TEXT_OR_PLACEHOLDER, (match) =>
    match === '?' ? literal(parameters[next++]) : match,
  );
}

/** The same, without the column list and the table alias that Hibernate gives a select on one table. */
export function shortSql({ sql, parameters }: Statement): string {
  const folded = sql.replace(/^select \w+\.\S+ as \w+(, \w+\.\S+ as \w+)* from /, 'select … from ');
  const alias = / join /.test(folded) ? undefined : / from \w+ (\w+_)\b/.exec(folded)?.[1];
  const plain = alias ? folded.replaceAll(`${alias}.`, '').replace(` ${alias}`, '') : folded;
  return sqlWithValues({ sql: plain, parameters });
}

function literal(value: string | null | undefined): string {
  if (value === undefined) return '?';
  if (value === null) return 'null';
  return NEEDS_NO_QUOTES.test(value) ? value : `'${value.replaceAll("'", "''")}'`;
}
