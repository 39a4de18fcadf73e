import type { SourcePosition } from './position.ts';

/**
 * Why a run ended early. Real Grails would refuse a `compile` or `startup` fault too;
 * `limit` and `unsupported` are Flushpoint's own; `internal` is a bug in Flushpoint.
 */
export type FaultKind = 'compile' | 'startup' | 'limit' | 'unsupported' | 'internal';

export interface Fault {
  readonly kind: FaultKind;
  readonly message: string;
  readonly at: SourcePosition | null;
  /** It cost the run one class or one request, and did not end it. */
  readonly goesOn?: true;
}

/** Ends the run at once. Groovy code can neither catch it nor run a `finally` block on its way out. */
export class Halt extends Error {
  constructor(readonly faults: readonly Fault[]) {
    super(faults.map((fault) => fault.message).join('\n'));
  }

  static compile(message: string, at: SourcePosition | null): Halt {
    return new Halt([{ kind: 'compile', message, at }]);
  }

  static startup(message: string, at: SourcePosition | null): Halt {
    return new Halt([{ kind: 'startup', message, at }]);
  }

  static limit(message: string, at: SourcePosition | null): Halt {
    return new Halt([{ kind: 'limit', message, at }]);
  }

  /** `what` names the thing in the singular, such as "the mapping key `cache`". */
  static unsupported(what: string, at: SourcePosition | null): Halt {
    return new Halt([
      { kind: 'unsupported', message: `${capitalize(what)} is not supported by Flushpoint.`, at },
    ]);
  }
}

function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
