import type { SourcePosition } from '../../trace/position.ts';
import type { ClosureExpression, Expression } from '../syntax/ast.ts';
import type { GroovyClass } from './groovy-class.ts';
import type { Groovy } from './groovy.ts';
import type { Eventually } from './task.ts';
import { types } from './types.ts';
import { GroovyObject, type Value } from './value.ts';

export const OWNER_FIRST = 0;
export const DELEGATE_FIRST = 1;
export const OWNER_ONLY = 2;
export const DELEGATE_ONLY = 3;
export const TO_SELF = 4;

export abstract class Closure extends GroovyObject {
  owner: Value = null;
  delegate: Value = null;
  thisObject: Value = null;
  resolveStrategy: number = OWNER_FIRST;

  /** A closure that declares no parameters has one, `it`. */
  abstract readonly parameterTypes: readonly GroovyClass[];

  get type(): GroovyClass {
    return types.Closure;
  }

  get parameterCount(): number {
    return this.parameterTypes.length;
  }

  /** `null` for a closure that was not written as one, such as a method pointer. */
  get syntax(): ClosureExpression | null {
    return null;
  }

  get at(): SourcePosition | null {
    return this.syntax?.at ?? null;
  }

  /** The closing brace. */
  get endAt(): SourcePosition | null {
    return this.syntax?.endAt ?? null;
  }

  /** What the local variables that it shares with the code around it hold now. */
  get capturedValues(): readonly Value[] {
    return [];
  }

  /** Whether the name is a local variable of the code around the closure that its body uses. */
  captures(_name: string): boolean {
    return false;
  }

  /** Evaluates a part of `syntax` on its own, with the variables that the closure sees. */
  evaluate(_expression: Expression): Eventually<Value> {
    throw new Error('This closure has no source.');
  }

  abstract run(args: Value[], groovy: Groovy): Eventually<Value>;

  clone(): Closure {
    const copy = this.withSameCode();
    copy.owner = this.owner;
    copy.delegate = this.delegate;
    copy.thisObject = this.thisObject;
    copy.resolveStrategy = this.resolveStrategy;
    return copy;
  }

  protected abstract withSameCode(): Closure;
}

export type ClosureBody = (args: Value[], groovy: Groovy, closure: Closure) => Eventually<Value>;

export class NativeClosure extends Closure {
  constructor(
    private readonly body: ClosureBody,
    readonly parameterTypes: readonly GroovyClass[],
  ) {
    super();
  }

  run(args: Value[], groovy: Groovy): Eventually<Value> {
    groovy.spend(4);
    return this.body(args, groovy, this);
  }

  protected withSameCode(): Closure {
    return new NativeClosure(this.body, this.parameterTypes);
  }
}

export function nativeClosure(body: ClosureBody, parameterCount = 1): Closure {
  return new NativeClosure(body, Array<GroovyClass>(parameterCount).fill(types.Object));
}
