import type { Parameter } from '../../database/wire.ts';

/** A piece of SQL with the parameters of its `?`s. Values reach Postgres only as parameters. */
export interface Fragment {
  readonly sql: string;
  readonly parameters: readonly Parameter[];
}

/** A template tag. A string that is put in is SQL, never a user's value. */
export function sql(texts: TemplateStringsArray, ...parts: (Fragment | string)[]): Fragment {
  const pieces: (Fragment | string)[] = [];
  texts.forEach((text, index) => pieces.push(text, parts[index] ?? ''));
  return joined(pieces, '');
}

export function joined(parts: readonly (Fragment | string)[], separator: string): Fragment {
  let text: string | null = null;
  const parameters: Parameter[] = [];
  for (const part of parts) {
    const piece = typeof part === 'string' ? part : part.sql;
    text = text === null ? piece : text + separator + piece;
    if (typeof part !== 'string') for (const parameter of part.parameters) parameters.push(parameter);
  }
  return { sql: text ?? '', parameters };
}

export function placeholder(parameter: Parameter): Fragment {
  return { sql: '?', parameters: [parameter] };
}

/** `a=? and b=?`, or with another separator, the assignments of an update. */
export function equalities(
  columns: readonly string[],
  values: readonly Parameter[],
  separator: string = ' and ',
): Fragment {
  return { sql: columns.map((column) => `${column}=?`).join(separator), parameters: values };
}

export function quoted(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}
