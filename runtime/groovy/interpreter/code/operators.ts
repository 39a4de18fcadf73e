import { areEqual, compareValues } from '../../library/objects/equality.ts';
import { truthOf } from '../../library/objects/truth.ts';
import { patternOf } from '../../library/regex/pattern.ts';
import { doubleValue, isNumber } from '../../model/numbers.ts';
import { andThen, type Eventually, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import type { BinaryExpression, Expression, UnaryExpression } from '../../syntax/ast.ts';
import type { Runtime } from '../runtime.ts';
import { both, compileCondition, compileExpression, using } from './expressions.ts';
import type { Evaluator } from './frame.ts';
import type { Scope } from './scope.ts';

type Operation = (left: Value, right: Value, runtime: Runtime) => Eventually<Value>;

/** An operator is a method call, but two Integers take a short cut. */
function method(name: string, onIntegers?: (left: number, right: number) => number): Operation {
  return (left, right, runtime) =>
    onIntegers && typeof left === 'number' && typeof right === 'number'
      ? onIntegers(left, right)
      : runtime.dispatch(left, name, [right]);
}

function ordering(holds: (order: number) => boolean): Operation {
  return (left, right, runtime) => andThen(compareValues(left, right, runtime), holds);
}

export function isCase(test: Value, subject: Value, runtime: Runtime): Eventually<boolean> {
  if (test === null) return subject === null;
  return andThen(runtime.dispatch(test, 'isCase', [subject]), (result) => truthOf(result, runtime));
}

function* matcher(text: Value, pattern: Value, runtime: Runtime): Task<Value> {
  return yield* runtime.invoke(patternOf(yield* runtime.text(pattern), runtime), 'matcher', [
    yield* runtime.text(text),
  ]);
}

const remainder = method('mod');

const OPERATIONS = new Map<string, Operation>([
  ['+', method('plus', (left, right) => (left + right) | 0)],
  ['-', method('minus', (left, right) => (left - right) | 0)],
  ['*', method('multiply', Math.imul)],
  ['/', method('div')],
  [
    '%',
    (left, right, runtime) =>
      typeof left === 'number' && typeof right === 'number' && right !== 0
        ? (left % right) | 0
        : remainder(left, right, runtime),
  ],
  ['**', method('power')],
  ['&', method('and', (left, right) => left & right)],
  ['|', method('or', (left, right) => left | right)],
  ['^', method('xor', (left, right) => left ^ right)],
  ['<<', method('leftShift', (left, right) => left << right)],
  ['>>', method('rightShift', (left, right) => left >> right)],
  ['>>>', method('rightShiftUnsigned', (left, right) => (left >>> right) | 0)],
  ['==', areEqual],
  ['!=', (left, right, runtime) => andThen(areEqual(left, right, runtime), (isEqual) => !isEqual)],
  ['===', (left, right) => left === right],
  ['!==', (left, right) => left !== right],
  ['<=>', compareValues],
  ['<', ordering((order) => order < 0)],
  ['<=', ordering((order) => order <= 0)],
  ['>', ordering((order) => order > 0)],
  ['>=', ordering((order) => order >= 0)],
  ['in', (left, right, runtime) => isCase(right, left, runtime)],
  ['!in', (left, right, runtime) => andThen(isCase(right, left, runtime), (isIn) => !isIn)],
  ['=~', matcher],
  [
    '==~',
    (left, right, runtime) =>
      left !== null &&
      right !== null &&
      andThen(matcher(left, right, runtime), (found) => runtime.dispatch(found, 'matches')),
  ],
]);

export function operationOf(operator: string): Operation {
  const operation = OPERATIONS.get(operator);
  if (!operation) throw new Error(`The parser let the operator ${operator} through.`);
  return operation;
}

export function compileBinary(node: BinaryExpression, scope: Scope): Evaluator {
  if (node.operator === '&&' || node.operator === '||') {
    const decisive = node.operator === '||';
    const left = compileCondition(node.left, scope);
    const right = compileCondition(node.right, scope);
    return using(left, (isTrue, frame) => (isTrue === decisive ? decisive : right(frame)));
  }
  const operate = primitiveComparison(node, scope) ?? operationOf(node.operator);
  const { runtime } = scope;
  return both(
    compileExpression(node.left, scope),
    compileExpression(node.right, scope),
    (left, right, frame) => {
      frame.at = node.at;
      return operate(left, right, runtime);
    },
  );
}

/** Between primitive doubles, 0.0 equals -0.0 and NaN equals nothing. Between objects it is the reverse. */
function primitiveComparison({ operator, left, right }: BinaryExpression, scope: Scope): Operation | null {
  const isFloating = (operand: Expression): boolean => {
    const type =
      operand.kind === 'name'
        ? scope.lookUp(operand.name)?.type
        : operand.kind === 'cast'
          ? scope.resolve(operand.type)
          : null;
    return type === types.double || type === types.float;
  };
  if ((operator !== '==' && operator !== '!=') || !isFloating(left) || !isFloating(right)) return null;
  return (first, second) =>
    (isNumber(first) && isNumber(second) && doubleValue(first) === doubleValue(second)) ===
    (operator === '==');
}

const UNARY_METHODS = { '-': 'negative', '+': 'positive', '~': 'bitwiseNegate' } as const;

export function compileUnary({ operator, operand, at }: UnaryExpression, scope: Scope): Evaluator {
  if (operator === '!') return using(compileCondition(operand, scope), (isTrue) => !isTrue);
  return using(compileExpression(operand, scope), (value, frame) => {
    frame.at = at;
    return scope.runtime.dispatch(value, UNARY_METHODS[operator]);
  });
}
