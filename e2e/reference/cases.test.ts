import fs from 'node:fs';
import path from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { reportOf } from '../../runtime/trace/report.ts';
import { openNodeRuntime } from '../../src/cli/open-runtime.ts';
import { readProject } from '../../src/cli/read-project.ts';
import { differences } from './differences.ts';
import { foldersIn } from './lessons.ts';
import { readRecording, recordingFile, VERSIONS } from './recordings.ts';
import { WITH_DEADLOCKS } from './deadlock-cases.ts';

const CASES = path.join(import.meta.dirname, 'cases');

const runtime = await openNodeRuntime();
afterAll(() => runtime.close());

function byTransaction(outcome) {
  const sorted = (statements) => statements.toSorted((one, other) => one.transaction - other.transaction);
  return {
    ...outcome,
    requests: outcome.requests.map((request) => ({ ...request, statements: sorted(request.statements) })),
  };
}

describe.each(VERSIONS)('Grails %s', (grails) => {
  const recorded = foldersIn(CASES)
    .filter((folder) => fs.existsSync(recordingFile(folder, grails)))
    .map((folder) => path.relative(CASES, folder).replaceAll(path.sep, '/'));
  const play = (name) => reportOf(runtime.run(readProject(path.join(CASES, name)), { grails }).trace);

  test.each(recorded)('%s does what Grails did', (name) => {
    const report = play(name);
    expect(report.faults).toEqual([]);
    const sides = [readRecording(recordingFile(path.join(CASES, name), grails)), report];
    const found = differences(...(WITH_DEADLOCKS.has(name) ? sides.map(byTransaction) : sides));
    expect(found).toEqual([]);
  });
});
