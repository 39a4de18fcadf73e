import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const JVM_OPTIONS = [
  '-Duser.timezone=UTC',
  '-Duser.language=en',
  '-Duser.country=US',
  '-Dfile.encoding=UTF-8',
  '-XX:TieredStopAtLevel=1',
];

/** Runs a tool of `tools/` on real Groovy. It takes JSON on its input and gives JSON on its output. */
export function askRealGroovy<Answer>(tool: string, question: unknown): Answer {
  const classpath = process.env.GROOVY_CLASSPATH;
  if (!classpath) throw new Error('Set GROOVY_CLASSPATH to the jars of Groovy 4: see docs/groovy.md.');
  const script = fileURLToPath(new URL(`tools/${tool}.groovy`, import.meta.url));
  const answer = execFileSync('java', [...JVM_OPTIONS, '-cp', classpath, 'groovy.ui.GroovyMain', script], {
    input: JSON.stringify(question),
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  return JSON.parse(answer);
}
