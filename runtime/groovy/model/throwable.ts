import type { SourcePosition } from '../../trace/position.ts';
import { Instance } from './instance.ts';
import type { Task } from './task.ts';

export interface StackEntry {
  readonly className: string;
  readonly methodName: string;
  readonly at: SourcePosition;
}

export class Throwable extends Instance {
  message: string | null = null;
  cause: Throwable | null = null;
  /** Where it was made, innermost first. */
  stack: readonly StackEntry[] = [];
  readonly suppressed: Throwable[] = [];
}

/** Carries a Groovy exception through JavaScript. It is no `Error`, which would collect a stack of its own. */
export class Thrown {
  constructor(readonly throwable: Throwable) {}
}

/** Gives the exception that the work throws, whatever its class. A halt passes through. */
export function* failureOf(work: Task<unknown>): Task<Throwable | null> {
  try {
    yield* work;
    return null;
  } catch (error) {
    if (error instanceof Thrown) return error.throwable;
    throw error;
  }
}
