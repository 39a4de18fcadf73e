import { Closure } from '../../model/closure.ts';
import { GroovyCollection, GroovySet } from '../../model/collections.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Variable } from '../../model/instance.ts';
import type { Eventually } from '../../model/task.ts';
import type { Value } from '../../model/value.ts';
import type { ClosureExpression, Expression, ParameterNode } from '../../syntax/ast.ts';
import { missingMethod } from '../dispatch/missing.ts';
import { closest } from '../dispatch/overloads.ts';
import { compileExpression } from './expressions.ts';
import type { Evaluator } from './frame.ts';
import { Routine } from './routine.ts';
import { Scope } from './scope.ts';
import { compileStatement } from './statements.ts';

class SourceClosure extends Closure {
  constructor(
    private readonly node: ClosureExpression,
    private readonly routine: Routine,
    private readonly captured: readonly Variable[],
  ) {
    super();
  }

  override get syntax(): ClosureExpression {
    return this.node;
  }

  get parameterTypes(): readonly GroovyClass[] {
    return this.routine.arities[0].parameterTypes;
  }

  run(args: Value[]): Eventually<Value> {
    const { routine } = this;
    let passed = args;
    let arity = closest(routine.arities, passed);
    if (!arity && (args.length > 0 || this.parameterCount === 1))
      arity = closest(routine.arities, (passed = reshape(args)));
    if (!arity) return missingMethod(routine.scope.runtime, this, 'call', args);
    return routine.run(this.thisObject, passed, arity, this, this.captured);
  }

  override get capturedValues(): readonly Value[] {
    return this.captured.map(({ value }) => value);
  }

  override captures(name: string): boolean {
    return this.routine.scope.hasCaptured(name);
  }

  override evaluate(expression: Expression): Eventually<Value> {
    const evaluator = compileExpression(expression, this.routine.scope);
    return evaluator(this.routine.frameFor(this.thisObject, this, this.captured));
  }

  protected withSameCode(): Closure {
    return new SourceClosure(this.node, this.routine, this.captured);
  }
}

/** No argument stands for null, and a single list stands for its items. */
function reshape(args: Value[]): Value[] {
  const [only] = args;
  if (args.length === 0) return [null];
  return args.length === 1 && only instanceof GroovyCollection && !(only instanceof GroovySet)
    ? [...only.items]
    : args;
}

export function compileClosure(node: ClosureExpression, outer: Scope): Evaluator {
  const scope = new Scope(outer.context, 'closure', 'doCall', outer.isStatic, outer);
  const implicit: ParameterNode = {
    name: 'it',
    type: null,
    defaultValue: null,
    modifiers: new Set(),
    annotations: [],
    at: node.at,
  };
  const routine = new Routine(
    scope,
    node.parameters ?? [implicit],
    () => compileStatement(node.body, scope),
    node.at,
  );
  outer.steps += 2 + scope.captures.length;
  return (frame) => {
    const closure = new SourceClosure(
      node,
      routine,
      scope.captures.map(({ from }) => frame.variable(from)),
    );
    closure.thisObject = frame.self;
    closure.owner = closure.delegate = frame.closure ?? frame.self;
    return closure;
  };
}
