// Runs methods of Groovy's own specification tests, from a copy outside the project.
// Usage: spec-suite.ts <apache/groovy's src/spec/test> <JSON: { Class: { tier, fair: [method] } }>
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { runToEnd, Thrown } from '../../runtime/groovy/index.ts';
import { Halt } from '../../runtime/trace/fault.ts';
import { groovyWithTestSupport } from './spec-support.ts';

function failureOf(path: string, method: string): string | null {
  const groovy = groovyWithTestSupport();
  try {
    const classes = groovy.compile([{ path, text: readFileSync(path, 'utf8') }]);
    const type = classes.find(({ simpleName }) => simpleName === basename(path, '.groovy'));
    if (!type) return 'the test class is missing';
    runToEnd(groovy.invoke(runToEnd(groovy.construct(type)), method));
    return null;
  } catch (error) {
    if (error instanceof Halt)
      return error.faults
        .map(({ kind, message, at }) => `${kind} at line ${at?.line}: ${message}`)
        .join('\n');
    if (!(error instanceof Thrown)) return `internal: ${error instanceof Error ? error.stack : error}`;
    const { type, message, stack } = error.throwable;
    return `${type.simpleName} at line ${stack[0]?.at.line}: ${message}`;
  }
}

const [folder = '', list = ''] = process.argv.slice(2);
const suite: Record<string, { tier: number; fair: string[] }> = JSON.parse(readFileSync(list, 'utf8'));
const results = Object.entries(suite).flatMap(([name, { tier, fair }]) =>
  fair.map((method) => ({
    tier,
    name: `${name}.${method}`,
    failure: failureOf(join(folder, `${name}.groovy`), method),
  })),
);
for (const { tier, name, failure } of results) if (failure) console.log(`tier ${tier} ${name}: ${failure}`);
for (const tier of new Set(results.map((result) => result.tier))) {
  const all = results.filter((result) => result.tier === tier);
  console.log(`Tier ${tier}: ${all.filter(({ failure }) => !failure).length} of ${all.length} pass.`);
}
