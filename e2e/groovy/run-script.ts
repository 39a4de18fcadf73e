import {
  createGroovy,
  type GroovyHost,
  runToEnd,
  type SourceFile,
  Thrown,
} from '../../runtime/groovy/index.ts';
import { type Fault, Halt } from '../../runtime/trace/fault.ts';

export interface ScriptOutcome {
  readonly output: string;
  /** The text of an uncaught exception, and the line that made it. */
  readonly exception?: { readonly text: string; readonly line: number | undefined };
  readonly faults?: readonly Fault[];
}

const START_OF_CLOCK = Date.UTC(2026, 0, 15, 12);

/** Runs plain Groovy with a fixed clock, and collects what it prints. */
export function runScript(file: SourceFile, classes: GroovyHost['classes'] = []): ScriptOutcome {
  let output = '';
  let clock = START_OF_CLOCK;
  let draws = 0;
  const groovy = createGroovy({
    classes,
    print: (text) => void (output += text),
    log: () => undefined,
    now: () => clock,
    *sleep(milliseconds) {
      clock += milliseconds;
    },
    random: () => (++draws * Math.SQRT2) % 1,
  });
  try {
    runToEnd(groovy.runScript(file));
    return { output };
  } catch (error) {
    if (error instanceof Halt) return { output, faults: error.faults };
    if (!(error instanceof Thrown)) throw error;
    const { type, message, stack } = error.throwable;
    return {
      output,
      exception: { text: message === null ? type.name : `${type.name}: ${message}`, line: stack[0]?.at.line },
    };
  }
}
