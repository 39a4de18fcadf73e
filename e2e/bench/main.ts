// Runs the benchmarks that are named, or all of them, each in a process of its own:  main.ts [NAME...]
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { join } from 'node:path';

/** Each with its arguments. */
const BENCHMARKS: Readonly<Record<string, readonly string[]>> = {
  editing: [],
  start: [],
  runs: [],
  search: [],
  growth: [],
  workshop: [],
  parser: ['lessons', 'e2e/reference/cases'],
  'parser-limits': [],
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
console.log(`${availableParallelism()} × ${cpus()[0]?.model}, load ${loadavg()[0]}, Node ${process.version}`);
for (const name of names) {
  const args = BENCHMARKS[name];
  if (!args) throw new Error(`There is no benchmark "${name}", only ${Object.keys(BENCHMARKS).join(', ')}.`);
  console.log(`\n# ${name}`);
  const script = join(import.meta.dirname, `${name}.ts`);
  const { status } = spawnSync(process.execPath, ['--expose-gc', '--import', 'tsx', script, ...args], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
