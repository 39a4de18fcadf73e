import { makeRange } from '../../library/collections/range-making.ts';
import { castValue } from '../../library/objects/casts.ts';
import { truthOf } from '../../library/objects/truth.ts';
import { isInstance } from '../../model/class-of.ts';
import { andThen, type Eventually, isTask } from '../../model/task.ts';
import type { Value } from '../../model/value.ts';
import type {
  CastExpression,
  ConditionalExpression,
  Expression,
  InstanceOfExpression,
  RangeExpression,
} from '../../syntax/ast.ts';
import { recorded } from './asserts.ts';
import { compileAssignment, compileIncrement } from './assignments.ts';
import { compileCall } from './calls.ts';
import { compileClosure } from './closures.ts';
import { compileNew, compileNewArray } from './creation.ts';
import type { Evaluator, Frame } from './frame.ts';
import { compileGString, compileList, compileMap, numberOf } from './literals.ts';
import { compileMethodPointer } from './method-pointers.ts';
import { compileBinary, compileUnary } from './operators.ts';
import { placeOf } from './places.ts';
import type { Scope } from './scope.ts';
import { compileSwitchExpression } from './switches.ts';

/** Turns an expression into a function, once, so that names and types are not looked up again as it runs. */
export function compileExpression(node: Expression, scope: Scope): Evaluator {
  scope.steps++;
  const evaluator = compileByKind(node, scope);
  return scope.recording === 'nothing' ? evaluator : recorded(node, evaluator, scope);
}

export function compileCondition(node: Expression, scope: Scope): Evaluator<boolean> {
  const evaluate = compileExpression(node, scope);
  const { runtime } = scope;
  return (frame) => {
    const value = evaluate(frame);
    if (typeof value === 'boolean') return value;
    return isTask(value) ? andThen(value, (settled) => truthOf(settled, runtime)) : truthOf(value, runtime);
  };
}

function compileByKind(node: Expression, scope: Scope): Evaluator {
  switch (node.kind) {
    case 'literal':
      return constant(node.value);
    case 'number':
      return constant(numberOf(node));
    case 'type':
      return constant(scope.resolve(node.type));
    case 'gstring':
      return compileGString(node, scope);
    case 'list':
      return compileList(node, scope);
    case 'map':
      return compileMap(node, scope);
    case 'range':
      return compileRange(node, scope);
    case 'closure':
      return compileClosure(node, scope);
    case 'name':
    case 'property':
    case 'index':
      return placeOf(node, scope).value;
    case 'call':
      return compileCall(node, scope);
    case 'methodPointer':
      return compileMethodPointer(node, scope);
    case 'new':
      return compileNew(node, scope);
    case 'newArray':
      return compileNewArray(node, scope);
    case 'unary':
      return compileUnary(node, scope);
    case 'binary':
      return compileBinary(node, scope);
    case 'increment':
      return compileIncrement(node, scope);
    case 'assignment':
      return compileAssignment(node, scope);
    case 'instanceof':
      return compileInstanceOf(node, scope);
    case 'cast':
      return compileCast(node, scope);
    case 'conditional':
      return compileConditional(node, scope);
    case 'switchExpression':
      return compileSwitchExpression(node, scope);
    case 'spread':
    case 'annotation':
      scope.error(
        `A ${node.kind === 'spread' ? 'spread' : 'nested annotation'} cannot be used here.`,
        node.at,
      );
      return constant(null);
  }
}

export function constant(value: Value): Evaluator {
  return () => value;
}

/** Evaluates two operands in order, and combines them. */
export function both<T>(
  left: Evaluator,
  right: Evaluator,
  combine: (left: Value, right: Value, frame: Frame) => Eventually<T>,
): Evaluator<T> {
  const finish = (first: Value, frame: Frame): Eventually<T> => {
    const second = right(frame);
    return isTask(second)
      ? andThen(second, (value) => combine(first, value, frame))
      : combine(first, second, frame);
  };
  return (frame) => {
    const first = left(frame);
    return isTask(first) ? andThen(first, (value) => finish(value, frame)) : finish(first, frame);
  };
}

/** Evaluates an operand, and goes on with its value. */
export function using<A, T>(
  operand: Evaluator<A>,
  next: (value: A, frame: Frame) => Eventually<T>,
): Evaluator<T> {
  return (frame) => {
    const value = operand(frame);
    return isTask(value) ? andThen(value, (settled) => next(settled, frame)) : next(value, frame);
  };
}

function compileRange(node: RangeExpression, scope: Scope): Evaluator {
  const { excludesStart, excludesEnd } = node;
  return both(
    compileExpression(node.start, scope),
    compileExpression(node.end, scope),
    (start, end, frame) => {
      frame.at = node.at;
      return makeRange({ start, end, excludesStart, excludesEnd }, scope.runtime);
    },
  );
}

function compileInstanceOf(node: InstanceOfExpression, scope: Scope): Evaluator {
  const type = scope.resolve(node.type);
  return using(compileExpression(node.operand, scope), (value) => isInstance(value, type) !== node.isNegated);
}

function compileCast(node: CastExpression, scope: Scope): Evaluator {
  const { runtime } = scope;
  const type = scope.resolve(node.type);
  return using(compileExpression(node.operand, scope), (value, frame) => {
    frame.at = node.at;
    if (!node.isCoercion) return castValue(value, type, runtime);
    return isInstance(value, type) ? value : runtime.dispatch(value, 'asType', [type]);
  });
}

function compileConditional(node: ConditionalExpression, scope: Scope): Evaluator {
  if (!node.whenTrue) {
    const preferred = compileExpression(node.condition, scope);
    const fallback = compileExpression(node.whenFalse, scope);
    return using(preferred, (value, frame) =>
      andThen(truthOf(value, scope.runtime), (isTrue) => (isTrue ? value : fallback(frame))),
    );
  }
  const condition = compileCondition(node.condition, scope);
  const whenTrue = compileExpression(node.whenTrue, scope);
  const whenFalse = compileExpression(node.whenFalse, scope);
  return using(condition, (isTrue, frame) => (isTrue ? whenTrue(frame) : whenFalse(frame)));
}
