import type { EventOf, TraceEvent } from './events.ts';
import { plainText } from './explain/phrase.ts';
import type { Fault } from './fault.ts';
import type { ExceptionImage, Row, TableSchema } from './images.ts';
import type { Note, NoteKind } from './notes/note.ts';
import { DatabaseState } from './state/database-state.ts';
import { TraceIndex } from './state/trace-index.ts';
import type { Trace } from './trace.ts';

const REPORT_VERSION = 1;

export interface ReportedStatement {
  /** 1, 2, … within the request; null is autocommit. */
  readonly transaction: number | null;
  /** "commit" and "rollback" are statements too. */
  readonly sql: string;
  readonly parameters?: readonly (string | null)[];
  readonly changed?: number;
  /** The SQLSTATE. */
  readonly error?: string;
}

export interface ReportedRequest {
  readonly name: string;
  readonly status: number;
  readonly location: string | null;
  readonly contentType: string | null;
  /** Null for the container's error page. */
  readonly body: string | null;
  /** Outermost first. */
  readonly exception: readonly ExceptionImage[] | null;
  readonly statements: readonly ReportedStatement[];
}

export interface ReportedTest {
  readonly specification: string;
  readonly name: string;
  readonly outcome: EventOf<'test-result'>['outcome'];
  readonly exception: ExceptionImage | null;
  readonly statements: readonly ReportedStatement[];
}

/** What can be seen of a run from outside, and so what a recording of real Grails holds too. */
export interface Outcome {
  readonly schema: readonly string[];
  readonly requests: readonly ReportedRequest[];
  /** Absent when the project has none. */
  readonly tests?: readonly ReportedTest[];
  readonly tables: Readonly<Record<string, readonly Row[]>>;
}

export interface ReportedNote {
  readonly kind: NoteKind;
  readonly message: string;
  readonly file: string;
  readonly line: number;
}

export interface NotedRequest extends ReportedRequest {
  readonly notes: readonly ReportedNote[];
}

export interface Report extends Outcome {
  readonly requests: readonly NotedRequest[];
  readonly version: typeof REPORT_VERSION;
  readonly faults: readonly Fault[];
}

/** A request that a fault cut short has no response, and is left out. */
export function reportOf(trace: Trace, notes: readonly Note[] = []): Report {
  const index = new TraceIndex(trace);
  const database = DatabaseState.empty(trace.tables);
  for (const event of trace.events) database.apply(event);

  const statements = statementsByScene(index);
  const statementsIn = (scene: TraceEvent): ReportedStatement[] =>
    numberTransactions(statements.get(scene) ?? []);

  const requests = index.requests.flatMap((request): NotedRequest[] => {
    const response = index.responseTo(request);
    if (!response) return [];
    const { status, location, contentType, body, exception } = response;
    return [
      {
        ...{ name: request.name, status, location, contentType, body, exception },
        statements: statementsIn(request),
        notes: notes.filter((note) => note.request === request.id).map(reportedNote),
      },
    ];
  });
  const tests = index.ofKind('test').flatMap((test): ReportedTest[] => {
    const result = index.resultOf(test);
    if (!result) return [];
    const { outcome, exception } = result;
    return [
      {
        specification: test.specification,
        name: test.name,
        outcome,
        exception,
        statements: statementsIn(test),
      },
    ];
  });

  const tables = [...database.committed].map(([name, rows]) => [
    name,
    [...rows.byKey.values()].map((row) => asJsonText(row, rows.schema)),
  ]);
  const { ddl: schema, faults } = trace;
  return {
    version: REPORT_VERSION,
    schema,
    requests,
    ...(tests.length > 0 && { tests }),
    tables: Object.fromEntries(tables),
    faults,
  };
}

/** What a thread does outside any request or test counts for the latest one that has not ended. */
function statementsByScene(index: TraceIndex): Map<TraceEvent, ReportedStatement[]> {
  const statements = new Map<TraceEvent, ReportedStatement[]>(index.scenes.map((scene) => [scene, []]));
  let underWay: TraceEvent[] = [];

  for (const event of index.events) {
    if (statements.has(event)) underWay.push(event);
    if (event.kind === 'response' || event.kind === 'test-result')
      underWay = underWay.filter(({ id }) => id !== event.span);
    for (const statement of statementsOf(event)) {
      (statements.get(index.rootOf(event)) ?? statements.get(underWay.at(-1) ?? event))?.push(statement);
    }
  }
  return statements;
}

function reportedNote({ kind, message, at }: Note): ReportedNote {
  return { kind, message: plainText(message), file: at.file, line: at.line };
}

function statementsOf(event: TraceEvent): ReportedStatement[] {
  if (event.kind === 'commit' || event.kind === 'rollback') {
    const sql = 'refusedCommit' in event ? 'commit' : event.kind;
    return event.sent ? [{ transaction: event.transaction, sql }] : [];
  }
  if (event.kind !== 'statement') return [];
  const { transaction, sql, parameters, verb, count, error, uncounted } = event;
  const isCounted = verb !== 'select' && verb !== 'nextval' && !uncounted;
  return [
    {
      transaction,
      sql,
      ...(parameters.length > 0 && { parameters }),
      ...(isCounted && count !== null && { changed: count }),
      ...(error && { error: error.code }),
    },
  ];
}

/** Numbers the transactions from 1, in the order of their first statements. */
export function numberTransactions(statements: readonly ReportedStatement[]): ReportedStatement[] {
  const numbers = new Map<number | null, number | null>([[null, null]]);
  return statements.map((statement) => {
    if (!numbers.has(statement.transaction)) numbers.set(statement.transaction, numbers.size);
    return { ...statement, transaction: numbers.get(statement.transaction) ?? null };
  });
}

/** Postgres' JSON, from which recordings are made, has a `T` in its timestamps. */
function asJsonText(row: Row, { columns }: TableSchema): Row {
  const cells = columns.map(({ name, type }) => {
    const text = row[name] ?? null;
    if (text === null || !type.startsWith('timestamp')) return [name, text];
    return [name, text.replace(' ', 'T').replace(/\+00$/, '+00:00')];
  });
  return Object.fromEntries(cells);
}
