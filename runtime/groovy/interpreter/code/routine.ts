import { Halt } from '../../../trace/fault.ts';
import type { SourcePosition } from '../../../trace/position.ts';
import { castValue } from '../../library/objects/casts.ts';
import type { Closure } from '../../model/closure.ts';
import { GroovyArray } from '../../model/collections.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import { Instance, type Variable } from '../../model/instance.ts';
import { count, LimitReached, LIMITS } from '../../model/limits.ts';
import { isTask, settle, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import type { ParameterNode } from '../../syntax/ast.ts';
import { isPacked, type Signature } from '../dispatch/overloads.ts';
import { compileExpression } from './expressions.ts';
import { type Evaluator, type Executor, Frame, Jump } from './frame.ts';
import type { Local, Scope } from './scope.ts';
import { FRAMES_PER_SEGMENT, onFreshStack, withSegments } from './segments.ts';

interface CompiledParameter extends Local {
  readonly defaultValue: Evaluator | null;
}

/** One way to call a routine: with the last so many of its default arguments left out. */
export interface Arity extends Signature {
  readonly parameterTypes: readonly GroovyClass[];
  readonly passed: readonly CompiledParameter[];
  readonly omitted: readonly CompiledParameter[];
}

const CALL_STEPS = 14;

/** The compiled parameters and body of a method, constructor, initialiser or closure. */
export class Routine {
  /** The first takes all parameters. */
  readonly arities: readonly [Arity, ...Arity[]];
  private readonly body: Executor;

  constructor(
    readonly scope: Scope,
    parameters: readonly ParameterNode[],
    compileBody: () => Executor,
    private readonly at: SourcePosition,
    private readonly returnType: GroovyClass = types.Object,
  ) {
    scope.open(at);
    const compiled = parameters.map((node): CompiledParameter => {
      const type = scope.resolve(node.type);
      const defaultValue = node.defaultValue && compileExpression(node.defaultValue, scope);
      return { defaultValue, ...scope.declare(node.name, type, node.at) };
    });
    const optional = compiled.filter((parameter) => parameter.defaultValue);
    const shorter = optional.map((_, index) => arityWithout(compiled, optional.slice(-index - 1)));
    this.arities = [arityWithout(compiled, []), ...shorter];
    this.body = compileBody();
  }

  /** `captured` has the variables of a closure, in the order of the scope's captures. */
  run(
    self: Value,
    args: Value[],
    arity = this.arities[0],
    closure: Closure | null = null,
    captured?: readonly Variable[],
  ): Task<Value> {
    const call = this.call(this.frameFor(self, closure, captured), args, arity);
    const depth = this.scope.runtime.callStack.calls.length;
    if (depth === 0) return withSegments(call);
    return depth % FRAMES_PER_SEGMENT === 0 ? onFreshStack(call) : call;
  }

  frameFor(self: Value, closure: Closure | null, captured?: readonly Variable[]): Frame {
    const { context, name, captures } = this.scope;
    const frame = new Frame(context.type.name, name, this.at, self, closure);
    let index = 0;
    for (const { from, to } of captures) {
      const variable = captured
        ? captured[index++]
        : self instanceof Instance
          ? self.captured?.[from]
          : undefined;
      if (variable) frame.variables[to] = variable;
    }
    return frame;
  }

  private *call(frame: Frame, args: Value[], arity: Arity): Task<Value> {
    const { runtime } = this.scope;
    const { calls } = runtime.callStack;
    if (calls.length >= LIMITS.callDepth) throw tooDeep(runtime.position);
    runtime.spend(CALL_STEPS);
    calls.push(frame);
    try {
      const values =
        arity.isVariadic && !isPacked(arity.parameterTypes, args) ? yield* this.pack(args, arity) : args;
      let index = 0;
      for (const parameter of arity.passed) {
        const value = castValue(values[index++] ?? null, parameter.type, runtime);
        frame.define(parameter, isTask(value) ? yield* value : value);
      }
      for (const parameter of arity.omitted) {
        const value = yield* settle(parameter.defaultValue?.(frame) ?? null);
        frame.define(parameter, yield* runtime.cast(value, parameter.type));
      }
      const pending = this.body(frame);
      const outcome = isTask(pending) ? yield* pending : pending;
      if (this.returnType === types.void) return null;
      const result = castValue(outcome instanceof Jump ? outcome.value : outcome, this.returnType, runtime);
      return isTask(result) ? yield* result : result;
    } catch (error) {
      throw asHalt(error, frame.at);
    } finally {
      calls.pop();
    }
  }

  private *pack(args: Value[], { parameterTypes }: Arity): Task<Value[]> {
    const fixed = parameterTypes.length - 1;
    const component = parameterTypes[fixed]?.componentType ?? types.Object;
    const rest: Value[] = [];
    for (const argument of args.slice(fixed)) rest.push(yield* this.scope.runtime.cast(argument, component));
    return [...args.slice(0, fixed), new GroovyArray(component, rest)];
  }
}

function arityWithout(all: readonly CompiledParameter[], omitted: readonly CompiledParameter[]): Arity {
  const passed = all.filter((parameter) => !omitted.includes(parameter));
  const parameterTypes = passed.map((parameter) => parameter.type);
  return { passed, omitted, parameterTypes, isVariadic: Boolean(parameterTypes.at(-1)?.componentType) };
}

function tooDeep(at: SourcePosition | null): Halt {
  const message = `Calls are nested too deeply (the limit is ${count(LIMITS.callDepth)}). Does a method call itself without end?`;
  return Halt.limit(message, at);
}

/** Gives a position to the limits that are noticed without one. Anything else passes unchanged. */
function asHalt(error: unknown, at: SourcePosition): unknown {
  if (error instanceof LimitReached) return Halt.limit(error.message, at);
  // Firefox calls its stack overflow an InternalError.
  const isExhausted =
    error instanceof RangeError || (error instanceof Error && error.name === 'InternalError');
  if (!isExhausted) return error;
  return /stack|recursion/i.test(error.message)
    ? tooDeep(at)
    : Halt.limit('A value has grown too large.', at);
}
