import type { SourcePosition } from '../../../trace/position.ts';
import type { ActiveCall } from '../../model/call-stack.ts';
import type { Closure } from '../../model/closure.ts';
import { Instance, type Variable } from '../../model/instance.ts';
import type { Eventually } from '../../model/task.ts';
import type { Value } from '../../model/value.ts';
import type { Expression } from '../../syntax/ast.ts';
import type { Local } from './scope.ts';

/** One call of a method or closure. */
export class Frame implements ActiveCall {
  readonly variables: Variable[] = [];
  /** The values that the running `assert` has seen. */
  recorded: Map<Expression, Value> | null = null;
  /** Where the last call stands that names a receiver other than `this`, and that receiver. */
  private referenceAt: SourcePosition | null = null;
  private reference: Value = null;

  constructor(
    readonly className: string,
    readonly methodName: string,
    public at: SourcePosition,
    readonly self: Value,
    readonly closure: Closure | null,
  ) {}

  /** Notes that the call which is beginning is made on a reference. */
  callOn(reference: Value): void {
    this.reference = reference;
    this.referenceAt = this.at;
  }

  reachesAsThis(object: Value): boolean {
    if (this.reference === object && this.referenceAt === this.at) return false;
    for (let self = this.self; self instanceof Instance; self = self.outer) if (self === object) return true;
    return false;
  }

  /** Makes the variable anew, so that closures which hold an earlier one keep that. */
  define({ slot, report }: Local, value: Value): Value {
    this.variables[slot] = { value };
    report?.(value);
    return value;
  }

  assign({ slot, report }: Local, value: Value): Value {
    this.variable(slot).value = value;
    report?.(value);
    return value;
  }

  /** A jump can skip a declaration, as between the cases of a switch, so a variable may be made late. */
  variable(slot: number): Variable {
    return (this.variables[slot] ??= { value: null });
  }
}

/** A `return`, `break`, `continue` or `yield` on its way to the statement that takes it. */
export class Jump {
  constructor(
    readonly kind: 'return' | 'break' | 'continue' | 'yield',
    readonly value: Value,
    readonly label: string | null = null,
  ) {}
}

/** A compiled expression. It gives a task only when something in it may pause. */
export type Evaluator<T = Value> = (frame: Frame) => Eventually<T>;

/** A compiled statement. Its value is what a method returns when it ends there. */
export type Executor = Evaluator<Value | Jump>;
