import type { SourcePosition } from '../../trace/position.ts';
import { Instance } from './instance.ts';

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
