import fs from 'node:fs';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { openNodeRuntime } from '../../src/cli/open-runtime.ts';
import { readProject } from '../../src/cli/read-project.ts';

const REFUSALS = path.join(import.meta.dirname, 'refusals');

const runtime = await openNodeRuntime();
afterAll(() => runtime.close());

test.each(fs.readdirSync(REFUSALS))('%s is refused as Grails refuses it, in the class at fault', (name) => {
  const { message } = JSON.parse(fs.readFileSync(path.join(REFUSALS, name, 'refused.json'), 'utf8'));
  const { faults } = runtime.run(readProject(path.join(REFUSALS, name))).trace;
  expect(faults).toMatchObject([
    { kind: 'startup', message, at: { file: expect.stringContaining('Author') } },
  ]);
});
