import {
  createGroovy,
  parse,
  Thrown,
  type Groovy,
  type GroovyHost,
  type SourceFile,
  type Throwable,
} from '../groovy/index.ts';
import { startThreads, threadClasses, type Threads } from '../threads/index.ts';
import { Scheduler } from '../threads/scheduler.ts';
import type { Fault } from '../trace/fault.ts';
import { Recorder } from '../trace/recorder.ts';
import { describeThrowable, faultsOf } from './faults.ts';

export interface ScriptResult {
  readonly faults: readonly Fault[];
  /** An exception that nothing caught, with its causes and the source lines that led to it. */
  readonly exception: string | null;
}

/** Runs plain Groovy, with no Grails and no database. */
export function runScript(file: SourceFile, print: (text: string) => void): ScriptResult {
  const scheduler = new Scheduler(new Recorder(() => groovy.position));
  const host: GroovyHost = {
    classes: threadClasses,
    print,
    log: (level, logger, message) => print(`${level.toUpperCase()} ${logger}: ${message}\n`),
    now: () => scheduler.now(),
    sleep: (milliseconds) => scheduler.sleep(milliseconds),
    random: () => scheduler.current.random(),
    synchronize: (monitor, body) => threads.synchronize(monitor, body),
  };
  const groovy: Groovy = createGroovy(host);
  const threads: Threads = startThreads(scheduler, groovy, {
    isSingleton: () => false,
    imageOf: () => ({ kind: 'null' }),
  });
  try {
    scheduler.run(groovy.runScript(file));
    return { faults: [], exception: null };
  } catch (error) {
    if (error instanceof Thrown) return { faults: [], exception: report(error.throwable, file) };
    return { faults: faultsOf(error, groovy.position), exception: null };
  }
}

export function parseOnly(file: SourceFile): ScriptResult {
  try {
    return { faults: parse(file).errors, exception: null };
  } catch (error) {
    return { faults: faultsOf(error, null), exception: null };
  }
}

function report(throwable: Throwable, file: SourceFile): string {
  const source = file.text.split(/\r?\n/);
  const chain = new Set<Throwable>();
  for (let link: Throwable | null = throwable; link && !chain.has(link); link = link.cause) chain.add(link);
  const sections = [...chain].map((link) => {
    const lines = link.stack.map(
      ({ at }) => `  at ${at.file}:${at.line}: ${source[at.line - 1]?.trim() ?? ''}`,
    );
    return [describeThrowable(link), ...new Set(lines)].join('\n');
  });
  return sections.join('\nCaused by: ');
}
