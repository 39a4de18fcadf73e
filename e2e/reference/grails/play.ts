import fs from 'node:fs';
import type { Row } from '../../../runtime/trace/images.ts';
import {
  numberTransactions,
  type Outcome,
  type ReportedRequest,
  type ReportedStatement,
  type ReportedTest,
} from '../../../runtime/trace/report.ts';
import type { Version } from '../recordings.ts';
import { Client, parseRequests, type Answer } from './client.ts';
import { GrailsServer, type JournalEntry } from './server.ts';
import { psql } from './tools.ts';

/** Plays a project's `requests.http` on real Grails. */
export function playOnGrails(folder: string, version: Version): Promise<Outcome> {
  return GrailsServer.with(folder, version, async (server) => {
    const client = new Client(server.port);
    const requests: ReportedRequest[] = [];
    for (const request of parseRequests(fs.readFileSync(`${folder}/requests.http`, 'utf8'))) {
      const answer = await client.send(request);
      requests.push(describe(request.name, answer, await server.entriesUntil('end')));
    }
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
