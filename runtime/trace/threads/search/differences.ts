import { simpleName } from '../../explain/names.ts';
import type { Row } from '../../images.ts';
import type { Ending, OutcomeResponse } from './outcomes.ts';

const LONGEST_BODY = 160;

/** What sets one outcome apart from the others, in short. */
export interface Difference {
  readonly responses: readonly { readonly name: string; readonly status: string; readonly text: string }[];
  /** Only the rows that some other outcome lacks. */
  readonly tables: readonly { readonly name: string; readonly rows: readonly string[] }[];
}

/** Leaves out what all the endings have in common. With a single one, it gives its responses. */
export function differencesAmong(endings: readonly Ending[]): Difference[] {
  const answerOf = (response: OutcomeResponse | undefined): string =>
    JSON.stringify([response?.status, response?.body, response?.location]);
  const isCommon = (response: OutcomeResponse, index: number): boolean =>
    endings.length > 1 && endings.every(({ responses }) => answerOf(responses[index]) === answerOf(response));
  const rowSets = endings.map(
    ({ tables }) => new Map(Object.entries(tables).map(([name, rows]) => [name, new Set(rows.map(rowText))])),
  );
  const ownRows = (sets: Map<string, Set<string>> | undefined, name: string): string[] =>
    [...(sets?.get(name) ?? [])].filter((row) => !rowSets.every((other) => other.get(name)?.has(row)));
  const names = [...(rowSets[0]?.keys() ?? [])].filter((name) =>
    rowSets.some((sets) => ownRows(sets, name).length > 0),
  );

  return endings.map(({ responses }, index) => ({
    responses: responses.filter((response, position) => !isCommon(response, position)).map(describe),
    tables: names.map((name) => ({ name, rows: ownRows(rowSets[index], name) })),
  }));
}

function describe({
  name,
  status,
  body,
  location,
  exception,
}: OutcomeResponse): Difference['responses'][number] {
  const whole =
    location ?? body?.replace(/\s+/g, ' ').trim() ?? (exception === null ? '' : simpleName(exception));
  const text = whole.length > LONGEST_BODY ? `${whole.slice(0, LONGEST_BODY)}…` : whole;
  return { name, status: `${status ?? 'no answer'}`, text };
}

function rowText(row: Row): string {
  return Object.entries(row)
    .map(([column, value]) => `${column}=${value}`)
    .join(' ');
}
