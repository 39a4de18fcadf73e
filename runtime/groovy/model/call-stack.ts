import type { SourcePosition } from '../../trace/position.ts';
import type { GroovyClass } from './groovy-class.ts';
import type { StackEntry } from './throwable.ts';

export interface ActiveCall {
  readonly className: string;
  readonly methodName: string;
  /** What the call is running now. */
  readonly at: SourcePosition;
}

const LONGEST_TRACE = 64;

/** The state of one thread. */
export class CallStack {
  readonly calls: ActiveCall[] = [];
  /** The classes given to the enclosing `use` blocks, innermost first. */
  categories: readonly GroovyClass[] = [];

  get position(): SourcePosition | null {
    return this.calls.at(-1)?.at ?? null;
  }

  /** The class whose code is running. Its closures and inner classes count as its own. */
  get outermostClassName(): string | undefined {
    return this.calls.at(-1)?.className.replace(/\$.*/, '');
  }

  /** Innermost first. */
  trace(): StackEntry[] {
    return this.calls
      .slice(-LONGEST_TRACE)
      .reverse()
      .map(({ className, methodName, at }) => ({ className, methodName, at }));
  }
}
