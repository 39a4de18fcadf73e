import { settle, type Task } from '../../model/task.ts';
import type { Value } from '../../model/value.ts';
import type { SwitchCase, SwitchExpression, SwitchStatement } from '../../syntax/ast.ts';
import { compileExpression, using } from './expressions.ts';
import { type Evaluator, type Executor, type Frame, Jump } from './frame.ts';
import { isCase } from './operators.ts';
import type { Scope } from './scope.ts';
import { compileSequence } from './statements.ts';

interface Case {
  readonly tests: readonly Evaluator[];
  readonly body: Executor;
  readonly fallsThrough: boolean;
}

export function compileSwitch(node: SwitchStatement | SwitchExpression, scope: Scope): Executor {
  const subject = compileExpression(node.subject, scope);
  scope.jumpTargets.push('switch');
  const cases = node.cases.map((written) => scope.inBlock(written.at, () => compileCase(written, scope)));
  scope.jumpTargets.pop();

  function* chosen(value: Value, frame: Frame): Task<number> {
    for (const [index, { tests }] of cases.entries()) {
      for (const test of tests) {
        const pattern = yield* settle(test(frame));
        frame.at = node.at;
        if (yield* settle(isCase(pattern, value, scope.runtime))) return index;
      }
    }
    return cases.findIndex(({ tests }) => tests.length === 0);
  }

  return using(subject, function* (value, frame): Task<Value | Jump> {
    const first = yield* chosen(value, frame);
    let outcome: Value | Jump = null;
    for (const { body, fallsThrough } of first < 0 ? [] : cases.slice(first)) {
      outcome = yield* settle(body(frame));
      if (outcome instanceof Jump || !fallsThrough) break;
    }
    if (!(outcome instanceof Jump)) return outcome;
    return outcome.kind === 'yield' || (outcome.kind === 'break' && outcome.label === null)
      ? outcome.value
      : outcome;
  });
}

// A closing `break` is dropped, so that the statement before it gives the value of the switch.
function compileCase({ tests, statements, isArrow }: SwitchCase, scope: Scope): Case {
  const last = statements.at(-1);
  const endsInBreak = last?.kind === 'break' && last.label === null;
  return {
    tests: tests.map((test) => compileExpression(test, scope)),
    body: compileSequence(endsInBreak ? statements.slice(0, -1) : statements, scope),
    fallsThrough: !isArrow && !endsInBreak,
  };
}

export function compileSwitchExpression(node: SwitchExpression, scope: Scope): Evaluator {
  return using(compileSwitch(node, scope), (outcome) => (outcome instanceof Jump ? outcome.value : outcome));
}
