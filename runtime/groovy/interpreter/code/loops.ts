import { castValue } from '../../library/objects/casts.ts';
import { cursorOver } from '../../library/objects/iteration.ts';
import { andThen, isTask, mapInOrder, settle, type Task } from '../../model/task.ts';
import type { Value } from '../../model/value.ts';
import type { ForInStatement, ForStatement, Statement, WhileStatement } from '../../syntax/ast.ts';
import { compileCondition, compileExpression, using } from './expressions.ts';
import { type Evaluator, type Executor, type Frame, Jump } from './frame.ts';
import type { Scope } from './scope.ts';
import { compileSequence, compileStatement } from './statements.ts';

const TURN_STEPS = 2;

/** What all loops come to. `start` gives the test that is asked before each turn. */
interface Loop {
  readonly start: Evaluator<Evaluator<boolean>>;
  readonly update: Evaluator<unknown> | null;
}

export function compileLoop(
  node: WhileStatement | ForStatement | ForInStatement,
  scope: Scope,
  labels: readonly string[],
): Executor {
  const { runtime, steps: outerSteps } = scope;
  const { start, update } =
    node.kind === 'for'
      ? classicLoop(node, scope)
      : node.kind === 'forIn'
        ? forInLoop(node, scope)
        : whileLoop(node, scope);
  const body = compileBody(node.body, scope);
  const steps = TURN_STEPS + scope.steps - outerSteps;
  const isMine = (jump: Jump): boolean => jump.label === null || labels.includes(jump.label);

  return function* (frame: Frame): Task<Value | Jump> {
    const goesOn = yield* settle(start(frame));
    for (;;) {
      frame.at = node.at;
      runtime.spend(steps);
      const test = goesOn(frame);
      if (!(isTask(test) ? yield* test : test)) return null;
      const pending = body(frame);
      const outcome = isTask(pending) ? yield* pending : pending;
      if (outcome instanceof Jump) {
        if (outcome.kind === 'return' || outcome.kind === 'yield' || !isMine(outcome)) return outcome;
        if (outcome.kind === 'break') return null;
      }
      const updated = update?.(frame);
      if (isTask(updated)) yield* updated;
    }
  };
}

function compileBody(node: Statement, scope: Scope): Executor {
  scope.jumpTargets.push('loop');
  const body = compileStatement(node, scope);
  scope.jumpTargets.pop();
  return body;
}

function whileLoop(node: WhileStatement, scope: Scope): Loop {
  const condition = compileCondition(node.condition, scope);
  const start = (): Evaluator<boolean> => {
    let turns = 0;
    return node.kind === 'while' ? condition : (frame) => turns++ === 0 || condition(frame);
  };
  return { start, update: null };
}

function classicLoop(node: ForStatement, scope: Scope): Loop {
  const initialize = compileSequence(node.initializers, scope);
  const condition = node.condition ? compileCondition(node.condition, scope) : (): boolean => true;
  const updates = node.updates.map((update) => compileExpression(update, scope));
  return {
    start: using(initialize, () => condition),
    update: (frame) => mapInOrder(updates, (update) => update(frame)),
  };
}

// All turns share one variable, so the closures made in the loop all see its last value.
function forInLoop({ variable, iterable, at }: ForInStatement, scope: Scope): Loop {
  const { runtime } = scope;
  const source = compileExpression(iterable, scope);
  const local = scope.declare(variable.name, scope.resolve(variable.type), variable.at);
  const start = using(source, (value, frame) => {
    frame.at = at;
    frame.variables[local.slot] = { value: null };
    const take = (item: Value): boolean => {
      frame.assign(local, item);
      return true;
    };
    return andThen(
      cursorOver(value, runtime),
      (next): Evaluator<boolean> =>
        () =>
          andThen(
            next(),
            (item) => item !== undefined && andThen(castValue(item, local.type, runtime), take),
          ),
    );
  });
  return { start, update: null };
}
