import type { SourcePosition } from '../../trace/position.ts';
import type { GroovyClass } from './groovy-class.ts';
import type { StackEntry } from './throwable.ts';
import type { Value } from './value.ts';

export interface ActiveCall {
  readonly className: string;
  readonly methodName: string;
  /** What the call is running now. */
  readonly at: SourcePosition;
  /** Whether what it is running now reaches this object as `this`, and not by a reference that it was given. */
  reachesAsThis(object: Value): boolean;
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

  /** For a method that is being entered: whether its object is calling itself. */
  isSelfCall(self: Value): boolean {
    return this.calls.at(-1)?.reachesAsThis(self) ?? false;
  }

  /** Innermost first. */
  trace(): StackEntry[] {
    return this.calls
      .slice(-LONGEST_TRACE)
      .reverse()
      .map(({ className, methodName, at }) => ({ className, methodName, at }));
  }
}
