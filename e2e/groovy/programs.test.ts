import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { allPrograms } from './programs.ts';
import { runScript } from './run-script.ts';

test.each(allPrograms())('$path prints what it prints on real Groovy', (program) => {
  expect(runScript(program)).toEqual({ output: readFileSync(program.recording, 'utf8') });
});
