import type { Row } from '../../runtime/trace/images.ts';
import type {
  Outcome,
  ReportedRequest,
  ReportedStatement,
  ReportedTest,
} from '../../runtime/trace/report.ts';

/** Lists where a run differs from what real Grails did: at most one line for each part of each request. */
export function differences(recorded: Outcome, actual: Outcome): string[] {
  const tableNames = (outcome: Outcome): string[] => Object.keys(outcome.tables).sort();
  return [
    ...firstDifference('number of requests', [`${recorded.requests.length}`], [`${actual.requests.length}`]),
    ...recorded.requests.flatMap((expected, index) => {
      const got = actual.requests[index];
      return got ? requestDifferences(expected, got, `request ${index + 1} (${expected.name})`) : [];
    }),
    ...firstDifference('number of tests', [`${recorded.tests?.length}`], [`${actual.tests?.length}`]),
    ...(recorded.tests ?? []).flatMap((expected, index) =>
      firstDifference(
        `test ${index + 1} (${expected.name})`,
        testLines(expected),
        testLines(actual.tests?.[index]),
      ),
    ),
    ...firstDifference('table names', tableNames(recorded), tableNames(actual)),
    ...Object.entries(recorded.tables).flatMap(([table, rows]) =>
      firstDifference(`table ${table}`, rowLines(rows), rowLines(actual.tables[table] ?? [])),
    ),
  ];
}

export function requestDifferences(expected: ReportedRequest, got: ReportedRequest, where: string): string[] {
  const response = ({ status, location, contentType, body }: ReportedRequest): string[] => [
    `${status}`,
    `${location}`,
    ...(expected.body === null ? [] : [`${contentType}`.toLowerCase(), `${body}`]),
  ];
  const thrown = ({ exception }: ReportedRequest): string[] => (exception ?? []).map((cause) => cause.class);
  const statements = (request: ReportedRequest): string[] => request.statements.map(statementLine);
  return [
    ...firstDifference(`${where}: response`, response(expected), response(got)),
    ...firstDifference(`${where}: exception`, thrown(expected), thrown(got)),
    ...firstDifference(`${where}: statements`, statements(expected), statements(got)),
  ];
}

/** Spock's messages count, without its hints on why a call did not match. */
function testLines(test: ReportedTest | undefined): string[] {
  if (!test) return [];
  const { specification, name, outcome, exception, statements } = test;
  const message = exception?.class.startsWith('org.spockframework.') ? exception.message : null;
  const picture = message
    ?.replace(/Unmatched invocations[^]*/, '')
    .replace(/ +$/gm, '')
    .trimEnd();
  const thrown =
    picture && exception?.class.endsWith('WithExceptionError') ? picture.split('\n', 3).join('\n') : picture;
  return [
    `${specification}: ${name}`,
    `${outcome} ${exception?.class}`,
    `${thrown}`,
    ...statements.map(statementLine),
  ];
}

export function statementLine({
  transaction,
  sql,
  parameters = [],
  changed,
  error,
}: ReportedStatement): string {
  const where = transaction === null ? 'autocommit' : `transaction ${transaction}`;
  const outcome = `${changed === undefined ? '' : ` changed ${changed}`}${error ? ` error ${error}` : ''}`;
  return `${where}: ${shape(sql)} ${JSON.stringify(parameters)}${outcome}`;
}

/** A write counts word for word. A query counts by its tables and its lock, since Hibernate's aliases are noise. */
function shape(sql: string): string {
  const text = sql.toLowerCase().replace(/\s+/g, ' ').trim();
  if (!text.startsWith('select')) return text.replace(/ ?([(),=]) ?/g, '$1');
  if (text.includes('nextval')) return 'nextval';
  const tables = [...text.matchAll(/\b(?:from|join) "?(\w+)/g)].map((match) => match[1]).sort();
  return `select from ${tables.join(', ')}${/ for (update|share)/.exec(text)?.[0] ?? ''}`;
}

function rowLines(rows: readonly Row[]): string[] {
  return rows.map((row) => JSON.stringify(Object.entries(row).sort())).sort();
}

function firstDifference(where: string, expected: readonly string[], got: readonly string[]): string[] {
  for (let index = 0; index < Math.max(expected.length, got.length); index++) {
    if (isSame(expected[index], got[index])) continue;
    return [`${where}\n  Grails: ${expected[index] ?? '(nothing)'}\n  got:    ${got[index] ?? '(nothing)'}`];
  }
  return [];
}

/** In a recording, `<now>` stands for a time read from the clock. */
function isSame(expected: string | undefined, actual: string | undefined): boolean {
  if (!expected?.includes('<now>')) return expected === actual;
  const literals = expected.split('<now>').map((part) => part.replace(/[^\w ]/g, '\\$&'));
  return new RegExp(`^${literals.join(String.raw`\d{4}-\d\d-\d\d[ T][\d:.+]+`)}$`).test(actual ?? '');
}
