import type { SourcePosition } from '../../../trace/position.ts';
import { inspect, textOf } from '../../library/objects/text.ts';
import { anchorOf, drawAssertion, type Judge } from '../../model/assertion.ts';
import { andThen, mapInOrder, settle, type Task } from '../../model/task.ts';
import { type Throwable, Thrown } from '../../model/throwable.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import type { AssertStatement, Expression } from '../../syntax/ast.ts';
import { dottedName } from '../../syntax/grammar/paths.ts';
import { describeAssertion } from './assertion-text.ts';
import { compileCondition, compileExpression, using } from './expressions.ts';
import type { Evaluator, Executor, Frame } from './frame.ts';
import { compileItems } from './literals.ts';
import { classNamed } from './names.ts';
import type { Scope } from './scope.ts';

export function compileAssert(node: AssertStatement, scope: Scope): Executor {
  if (node.judge) return compileJudged(node, node.judge, scope);
  const { runtime } = scope;
  scope.recording = node.message ? 'nothing' : 'shown parts';
  const condition = compileCondition(node.condition, scope);
  scope.recording = 'nothing';
  const message = node.message && compileExplanation(node.condition, node.message, scope);

  function* fail(frame: Frame): Task<never> {
    const text = yield* message ? message(frame) : draw(node, frame, scope);
    frame.at = node.at;
    throw runtime.error(message ? types.AssertionError : types.PowerAssertionError, text);
  }

  return (frame) => {
    frame.recorded = new Map();
    return andThen(condition(frame), (holds) => (holds ? null : fail(frame)));
  };
}

function compileJudged(node: AssertStatement, judge: Judge, scope: Scope): Executor {
  scope.recording = 'all parts';
  const condition = compileCondition(node.condition, scope);
  scope.recording = 'nothing';
  const explain = node.message && compileExpression(node.message, scope);

  return function* (frame) {
    const values = (frame.recorded = new Map<Expression, Value>());
    let thrown: Throwable | null = null;
    try {
      if (yield* settle(condition(frame))) return null;
    } catch (error) {
      if (!(error instanceof Thrown)) throw error;
      thrown = error.throwable;
    }
    const message = explain && (yield* scope.runtime.text(yield* settle(explain(frame))));
    frame.at = node.at;
    yield* judge({ self: frame.self, values, message, thrown });
    return null;
  };
}

/** Notes the value of a part of an assertion's condition, for the picture that a failure shows. */
export function recorded(node: Expression, evaluator: Evaluator, scope: Scope): Evaluator {
  const isShown = anchorOf(node) !== null && !classNamed(dottedName(node), scope);
  if (!isShown && scope.recording === 'shown parts') return evaluator;
  return using(evaluator, (value, frame) => {
    frame.recorded?.set(node, value);
    return value;
  });
}

function compileExplanation(
  condition: Expression,
  message: Expression,
  scope: Scope,
): (frame: Frame) => Task<string> {
  const { text, variables } = describeAssertion(condition, (name) => scope.lookUp(name) !== undefined);
  const evaluate = compileItems(
    [message, ...variables.map((name): Expression => ({ kind: 'name', name, at: condition.at }))],
    scope,
  );
  return function* (frame) {
    const [reason, ...values] = yield* settle(
      mapInOrder(yield* settle(evaluate(frame)), (value) => textOf(value, scope.runtime)),
    );
    const shown = values.map((value, index) => `${variables[index]} = ${value}`).join(', ');
    return `${reason}. Expression: ${text}${shown && `. Values: ${shown}`}`;
  };
}

function* draw({ at }: AssertStatement, frame: Frame, { runtime, context }: Scope): Task<string> {
  const hung: [SourcePosition, string][] = [];
  for (const [node, value] of frame.recorded ?? [])
    hung.push([anchorOf(node) ?? at, yield* inspect(value, runtime)]);
  const picture = drawAssertion(context.names.unit.file.text, at, hung);
  return hung.length > 0 ? picture : `${picture}\n`;
}
