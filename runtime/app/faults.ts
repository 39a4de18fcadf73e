import { LimitReached, Thrown, type Throwable } from '../groovy/index.ts';
import { Halt, type Fault } from '../trace/fault.ts';
import type { SourcePosition } from '../trace/position.ts';

export function describeThrowable({ type, message }: Throwable): string {
  return message === null ? type.name : `${type.name}: ${message}`;
}

/**
 * What ended a run. A Groovy exception gets this far only while the application starts.
 * `at` is the place of the last step, for a fault that arose where no line of the project was running.
 */
export function faultsOf(error: unknown, at: SourcePosition | null): readonly Fault[] {
  if (error instanceof Halt)
    return error.faults.map((fault) =>
      fault.kind === 'unsupported' ? { ...fault, at: fault.at ?? at } : fault,
    );
  if (error instanceof Thrown) {
    const { throwable } = error;
    return [{ kind: 'startup', message: describeThrowable(throwable), at: throwable.stack[0]?.at ?? at }];
  }
  if (error instanceof LimitReached) return [{ kind: 'limit', message: error.message, at }];
  if (error instanceof RangeError && /call stack/i.test(error.message)) {
    return [{ kind: 'limit', message: 'The calls are nested too deeply. Is a recursion endless?', at }];
  }
  return [
    {
      kind: 'internal',
      message: error instanceof Error ? (error.stack ?? error.message) : String(error),
      at,
    },
  ];
}
