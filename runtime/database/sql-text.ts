import { remembering } from '../groovy/index.ts';
import type { EventDetails } from '../trace/events.ts';

export type Verb = EventDetails['statement']['verb'];

/** Strings, quoted names and comments, in which a `?` or a `:name` is only text. */
export const SQL_QUOTED = /'(?:[^']|'')*'|"(?:[^"]|"")*"|--.*|\/\*[^]*?\*\//.source;

const PLACEHOLDER = new RegExp(`${SQL_QUOTED}|\\?`, 'g');

/** Turns JDBC's `?` into Postgres' `$1`, `$2`, … */
export const numberPlaceholders = remembering((sql): string => {
  let count = 0;
  return sql.replace(PLACEHOLDER, (match) => (match === '?' ? `$${++count}` : match));
});

export function countPlaceholders(sql: string): number {
  return [...sql.matchAll(PLACEHOLDER)].filter(([match]) => match === '?').length;
}

/** The statement with all that stands in quotes, comments and brackets blanked out, at the same length. */
export function outline(sql: string): string {
  const blank = (text: string): string => ' '.repeat(text.length);
  const unquoted = sql.replace(new RegExp(SQL_QUOTED, 'g'), (text) =>
    text.startsWith('"') ? `"${blank(text.slice(2))}"` : blank(text),
  );
  let depth = 0;
  return unquoted.replace(/[^]/g, (character) => {
    if (character === ')') depth--;
    const shown = depth > 0 ? ' ' : character;
    if (character === '(') depth++;
    return shown;
  });
}

/** Each word that could be the name of a table. */
export function namesIn(sql: string): Set<string> {
  return new Set([...sql.matchAll(/"([^"]+)"|\w+/g)].map(([word, quoted]) => quoted ?? word.toLowerCase()));
}

export const verbOf = remembering((sql): Verb => {
  if (/^select nextval\b/i.test(sql)) return 'nextval';
  const word = /^[\s(]*(select|insert|update|delete)\b/i.exec(sql)?.[1];
  return (word?.toLowerCase() as Verb | undefined) ?? 'other';
});

/** The first table that a statement names. */
export const tableOf = remembering((sql): string | null => {
  const match = /\b(?:from|into|update|truncate(?:\s+table)?)\s+(?:"([^"]+)"|(\w+))/i.exec(sql);
  return match?.[1] ?? match?.[2]?.toLowerCase() ?? null;
});

export const lockClauseOf = remembering((sql): string | null => {
  return /\bfor\s+(?:no\s+key\s+update|key\s+share|update|share)\b/i.exec(sql)?.[0] ?? null;
});
