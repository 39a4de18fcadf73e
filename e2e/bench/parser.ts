// Measures the parser's processor time on the application files under the given folders.
import { readFileSync } from 'node:fs';
import { parse } from '../../runtime/groovy/index.ts';
import { applicationFilesIn } from '../groovy/programs.ts';

const PASSES = 5;

const files = process.argv
  .slice(2)
  .flatMap(applicationFilesIn)
  .map((path) => ({ path, text: readFileSync(path, 'utf8') }));
const lines = files.reduce((sum, { text }) => sum + text.split('\n').length, 0);
console.log(`${files.length} files, ${lines} lines`);

for (let pass = 1; pass <= PASSES; pass++) {
  const start = process.cpuUsage();
  const failed = files.filter((file) => parse(file).errors.length > 0);
  const { user, system } = process.cpuUsage(start);
  const perThousand = (user + system) / lines;
  console.log(
    `pass ${pass}: ${perThousand.toFixed(1)} ms per 1,000 lines, ${failed.length} files with errors`,
  );
  if (pass === PASSES) for (const { path } of failed) console.log(path);
}
