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

/** The same, without a select's list of columns, and without the alias of a lone table. */
export function shortSql({ sql, parameters }: Statement): string {
  const folded = sql.replace(/^select \w+\.[^\s,]+(, \w+\.[^\s,]+)+ from /, 'select … from ');
  const alias =
    folded.match(/ (from|join) /g)?.length === 1 &&
    / from \S+ (\w+)( where | order | limit |$)/.exec(folded)?.[1];
  const plain = alias ? folded.replace(new RegExp(` ${alias}(?= |$)|\\b${alias}\\.`, 'g'), '') : folded;
  return sqlWithValues({ sql: plain, parameters });
}

function literal(value: string | null | undefined): string {
  if (value === undefined) return '?';
  if (value === null) return 'null';
  return NEEDS_NO_QUOTES.test(value) ? value : `'${value.replaceAll("'", "''")}'`;
}
