import { truthOf } from '../../library/objects/truth.ts';
import { andThen, type Eventually, mapInOrder } from '../../model/task.ts';
import type { Value } from '../../model/value.ts';
import type { AssignmentExpression, Expression, IncrementExpression } from '../../syntax/ast.ts';
import { both, compileExpression, using } from './expressions.ts';
import type { Evaluator, Frame } from './frame.ts';
import { operationOf } from './operators.ts';
import { type Place, placeOf } from './places.ts';
import type { Scope } from './scope.ts';

function targetOf(node: Expression, scope: Scope): Place {
  const place = placeOf(node, scope);
  if (place.isFinal && node.kind === 'name')
    scope.error(`The variable [${node.name}] is declared final but is reassigned`, node.at);
  scope.steps += 2;
  return place;
}

export function compileAssignment(node: AssignmentExpression, scope: Scope): Evaluator {
  const value = compileExpression(node.value, scope);
  if (node.target.kind === 'list') {
    const assigners = node.target.items.map((item) => assignerOf(targetOf(item, scope), node));
    return using(value, (source, frame) => destructure(source, assigners, frame, scope));
  }
  const place = targetOf(node.target, scope);
  if (node.operator === '=') return using(value, assignerOf(place, node));
  const { runtime } = scope;
  const operate = node.operator === '?=' ? null : operationOf(node.operator.slice(0, -1));
  return modifying(place, node, false, (old, frame) => {
    if (!operate) return andThen(truthOf(old, runtime), (isTrue) => (isTrue ? old : value(frame)));
    return andThen(value(frame), (operand) => {
      frame.at = node.at;
      return operate(old, operand, runtime);
    });
  });
}

export function compileIncrement(node: IncrementExpression, scope: Scope): Evaluator {
  const { type } = scope.context;
  if (
    type.kind === 'trait' &&
    node.target.kind === 'name' &&
    !scope.lookUp(node.target.name) &&
    type.findField(node.target.name)
  ) {
    scope.error(
      `${node.isPrefix ? 'Prefix' : 'Postfix'} expressions on trait fields/properties are not supported in traits.`,
      node.at,
    );
  }
  const [step, method] = node.operator === '++' ? ([1, 'next'] as const) : ([-1, 'previous'] as const);
  return modifying(targetOf(node.target, scope), node, !node.isPrefix, (old, frame) => {
    frame.at = node.at;
    return typeof old === 'number' ? (old + step) | 0 : scope.runtime.dispatch(old, method);
  });
}

export type Assigner = (value: Value, frame: Frame) => Eventually<Value>;

/** Gives each assigner the element at its index. */
export function destructure(
  source: Value,
  assigners: readonly Assigner[],
  frame: Frame,
  { runtime }: Scope,
): Eventually<Value> {
  const assigned = mapInOrder(assigners, (assign, index) =>
    andThen(runtime.dispatch(source, 'getAt', [index]), (item) => assign(item, frame)),
  );
  return andThen(assigned, () => source);
}

function assignerOf(place: Place, { at }: Expression): Assigner {
  return (value, frame) =>
    andThen(place.holder(frame), (holder) =>
      andThen(place.key(frame), (key) => {
        frame.at = at;
        return place.write(holder, key, value, frame);
      }),
    );
}

function modifying(place: Place, { at }: Expression, givesOld: boolean, change: Assigner): Evaluator {
  return both(place.holder, place.key, (holder, key, frame) =>
    andThen(place.read(holder, key, frame), (old) =>
      andThen(change(old, frame), (changed) => {
        frame.at = at;
        const written = place.write(holder, key, changed, frame);
        return givesOld ? andThen(written, () => old) : written;
      }),
    ),
  );
}
