import type { EventOf, TraceEvent } from './events.ts';
import type { Fault } from './fault.ts';
import type { ExceptionImage, Row, TableSchema } from './images.ts';
import { DatabaseState } from './state/database-state.ts';
import type { Trace } from './trace.ts';

export const REPORT_VERSION = 1;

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

/** What can be seen of a run from outside, and so what a recording of real Grails holds too. */
export interface Outcome {
  readonly schema: readonly string[];
  readonly requests: readonly ReportedRequest[];
  readonly tables: Readonly<Record<string, readonly Row[]>>;
}

export interface Report extends Outcome {
  readonly version: typeof REPORT_VERSION;
  readonly faults: readonly Fault[];
}

/** A request that a fault cut short has no response, and is left out. */
export function reportOf(trace: Trace): Report {
  const requests: ReportedRequest[] = [];
  const database = DatabaseState.empty(trace.tables);
  let request: EventOf<'request'> | null = null;

  for (const event of trace.events) {
    database.apply(event);
    if (event.kind === 'request') request = event;
    if (event.kind !== 'response' || request === null) continue;
    const { status, location, contentType, body, exception } = event;
    const statements = numberTransactions(trace.events.slice(request.id, event.id).flatMap(statementsOf));
    requests.push({ name: request.name, status, location, contentType, body, exception, statements });
  }

  const tables = [...database.committed].map(([name, rows]) => [
    name,
    [...rows.byKey.values()].map((row) => asJsonText(row, rows.schema)),
  ]);
  const { ddl: schema, faults } = trace;
  return { version: REPORT_VERSION, schema, requests, tables: Object.fromEntries(tables), faults };
}

function statementsOf(event: TraceEvent): ReportedStatement[] {
  if (event.kind === 'commit' || event.kind === 'rollback') {
    const sql = 'refusedCommit' in event ? 'commit' : event.kind;
    return event.sent ? [{ transaction: event.transaction, sql }] : [];
  }
  if (event.kind !== 'statement') return [];
  const { transaction, sql, parameters, verb, count, error, uncounted } = event;
  const isCounted = ['insert', 'update', 'delete'].includes(verb) && !uncounted;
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
