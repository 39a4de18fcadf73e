import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Row } from '../../../runtime/trace/images.ts';
import {
  numberTransactions,
  type Outcome,
  type ReportedRequest,
  type ReportedStatement,
  type ReportedTest,
} from '../../../runtime/trace/report.ts';
import type { Version } from '../recordings.ts';
import { Client, parseRequests, type Answer, type CaseRequest } from './client.ts';
import { hasOrder, sendersIn } from './forced-order.ts';
import { GrailsServer, type JournalEntry } from './server.ts';
import { psql } from './tools.ts';

/** Time for the threads that outlive their request. Their statements count for the first request of its group. */
const STRAGGLERS_MS = 2_000;

/** Plays a project's `requests.http` on real Grails. */
export function playOnGrails(folder: string, version: Version): Promise<Outcome> {
  return GrailsServer.with(folder, version, async (server) => {
    const text = fs.readFileSync(`${folder}/requests.http`, 'utf8');
    const isForced = hasOrder(text);
    if (isForced) server.force(await sendersIn(folder, version));
    const requests = await playRequests(parseRequests(text), server, isForced);
    const schema = statementsIn(server.startup)
      .map(({ sql }) => sql)
      .filter((sql) => /^(create|alter table .* add) /.test(sql));
    const tests = testsIn(await server.runSpecs());
    return {
      schema,
      requests,
      ...(tests.length > 0 && { tests }),
      tables: await dumpTables(server.database),
    };
  });
}

async function playRequests(
  planned: readonly CaseRequest[],
  server: GrailsServer,
  isForced: boolean,
): Promise<ReportedRequest[]> {
  const clients = new Map(planned.map(({ jar }) => [jar ?? 'main', new Client(server.port)]));
  const numberOf = (request: CaseRequest): string => `${planned.indexOf(request) + 1}`;
  const send = (request: CaseRequest): Promise<Answer> => {
    const client = clients.get(request.jar ?? 'main') ?? new Client(server.port);
    const headers = { ...request.headers, ...(isForced && { 'X-Tap-Request': numberOf(request) }) };
    return client.send({ ...request, headers });
  };

  const played: ReportedRequest[] = [];
  while (played.length < planned.length) {
    const end = planned.findIndex(({ isConcurrent }, index) => index > played.length && !isConcurrent);
    const group = planned.slice(played.length, end < 0 ? undefined : end);
    const answers = await Promise.all(
      group.map(async (request) => ({ request, answer: await send(request) })),
    );
    if (isForced) await sleep(STRAGGLERS_MS);
    const entries = await server.entriesUntil('end', group.length);
    for (const [index, { request, answer }] of answers.entries()) {
      const own = entries.filter((entry) =>
        entry.request ? entry.request === numberOf(request) : index === 0,
      );
      played.push(describe(request.name, answer, own));
    }
  }
  return played;
}

/** The milliseconds that real Grails 7 takes to compile a project and start it. */
export function compileAndStart(folder: string): Promise<number> {
  const start = performance.now();
  return GrailsServer.with(folder, '7', async () => performance.now() - start);
}

function describe(name: string, { status, headers, body }: Answer, entries: JournalEntry[]): ReportedRequest {
  const exception = entries.find((entry) => entry.kind === 'exception')?.causes ?? null;
  const isErrorPage =
    entries.some((entry) => entry.kind === 'errorPage') || (exception !== null && status === 500);
  return {
    name,
    status,
    location: headers.location?.replace(/;jsessionid=\w+/, '') ?? null,
    contentType: isErrorPage ? null : (headers['content-type'] ?? null),
    body: isErrorPage ? null : body,
    exception,
    statements: statementsIn(entries),
  };
}

function testsIn(entries: readonly JournalEntry[]): ReportedTest[] {
  return entries.flatMap((entry, end) => {
    if (entry.kind !== 'test') return [];
    const { specification, name, outcome, exception } = entry;
    const start = entries.slice(0, end).findLastIndex(({ kind }) => kind === 'test-start' || kind === 'test');
    return { specification, name, outcome, exception, statements: statementsIn(entries.slice(start, end)) };
  });
}

function statementsIn(entries: readonly JournalEntry[]): ReportedStatement[] {
  const statements = entries
    .filter((entry) => entry.kind === 'statement')
    .map(({ transaction, sql, parameters, changed, error }) => ({
      transaction,
      sql,
      ...(parameters?.length ? { parameters } : {}),
      ...(typeof changed === 'number' ? { changed } : {}),
      ...(error ? { error } : {}),
    }));
  return numberTransactions(statements);
}

async function dumpTables(database: string): Promise<Record<string, Row[]>> {
  const names = await psql(
    database,
    "select tablename from pg_tables where schemaname = 'public' order by 1",
  );
  const tables: Record<string, Row[]> = {};
  for (const table of names.split('\n').filter(Boolean)) {
    const row = 'select json_object_agg(key, value order by key) from json_each_text(to_json(t))';
    const rows = `select coalesce(json_agg(row order by row::text), '[]') from (select (${row}) as row from "${table}" t) r`;
    tables[table] = JSON.parse(await psql(database, rows)) as Row[];
  }
  return tables;
}
