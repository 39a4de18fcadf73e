import fs from 'node:fs';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { openNodeRuntime } from '../../src/cli/open-runtime.ts';
import { readProject } from '../../src/cli/read-project.ts';
import { recordingFile, VERSIONS } from './recordings.ts';

const REFUSALS = path.join(import.meta.dirname, 'refusals');

const runtime = await openNodeRuntime();
afterAll(() => runtime.close());

const refusalOf = (name, grails) => recordingFile(path.join(REFUSALS, name), grails, 'refused');
const recorded = fs
  .readdirSync(REFUSALS)
  .flatMap((name) => VERSIONS.map((grails) => [name, grails]))
  .filter(([name, grails]) => fs.existsSync(refusalOf(name, grails)));

test.each(recorded)('%s is refused as Grails %s refuses it, in the class at fault', (name, grails) => {
  const { message } = JSON.parse(fs.readFileSync(refusalOf(name, grails), 'utf8'));
  const { faults } = runtime.run(readProject(path.join(REFUSALS, name)), { grails }).trace;
  expect(faults).toMatchObject([
    { kind: 'startup', message, at: { file: expect.stringContaining('Author') } },
  ]);
});
