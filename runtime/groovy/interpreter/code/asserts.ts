import type { SourcePosition } from '../../../trace/position.ts';
import { inspect, textOf } from '../../library/objects/text.ts';
import { andThen, mapInOrder, settle, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { AssertStatement, Expression } from '../../syntax/ast.ts';
import { dottedName } from '../../syntax/grammar/paths.ts';
import { describeAssertion } from './assertion-text.ts';
import { compileCondition, using } from './expressions.ts';
import type { Evaluator, Executor, Frame } from './frame.ts';
import { compileItems } from './literals.ts';
import { classNamed } from './names.ts';
import type { Scope } from './scope.ts';

export function compileAssert(node: AssertStatement, scope: Scope): Executor {
  const { runtime } = scope;
  scope.isRecording = !node.message;
  const condition = compileCondition(node.condition, scope);
  scope.isRecording = false;
  const message = node.message && compileExplanation(node.condition, node.message, scope);

  function* fail(frame: Frame): Task<never> {
    const text = yield* message ? message(frame) : draw(node, frame, scope);
    frame.at = node.at;
    throw runtime.error(message ? types.AssertionError : types.PowerAssertionError, text);
  }

  return (frame) => {
    frame.recorded = [];
    return andThen(condition(frame), (holds) => (holds ? null : fail(frame)));
  };
}

/** Notes the value of a part of an assertion's condition, for the picture that a failure shows. */
export function recorded(node: Expression, evaluator: Evaluator, scope: Scope): Evaluator {
  const at = anchorOf(node);
  if (!at || classNamed(dottedName(node), scope)) return evaluator;
  return using(evaluator, (value, frame) => {
    frame.recorded?.push({ at, value });
    return value;
  });
}

function anchorOf(node: Expression): SourcePosition | null {
  switch (node.kind) {
    case 'name':
      return node.name === 'this' || node.name === 'super' ? null : node.at;
    case 'new':
    case 'unary':
    case 'increment':
      return node.at;
    case 'call':
    case 'property':
      return node.nameAt;
    case 'binary':
    case 'index':
    case 'instanceof':
      return node.operatorAt;
    default:
      return null;
  }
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

/** Writes the assertion on one line, and hangs each value below its place, rightmost first. */
function* draw({ at }: AssertStatement, frame: Frame, scope: Scope): Task<string> {
  const { source, columnOf } = onOneLine(scope.context.names.unit.file.text, at);
  const placed = new Map((frame.recorded ?? []).map((entry) => [columnOf(entry.at), entry.value]));
  const rows = [''];
  const starts = [0];
  for (const [column, value] of [...placed].sort(([left], [right]) => right - left)) {
    const lines = (yield* inspect(value, scope.runtime)).split(/\r\n|\r|\n/);
    const end = lines.length === 1 ? column + (lines[0]?.length ?? 0) : Infinity;
    const free = starts.findIndex((start, row) => row > 0 && end < start);
    const top = free < 0 ? rows.length : free;
    for (let row = 0; row < top + lines.length; row++) {
      rows[row] = overwrite(rows[row] ?? '', column, lines[row - top] ?? '|');
      starts[row] = row < top ? column + 1 : column;
    }
  }
  return [source, ...rows].join('\n');
}

function overwrite(row: string, column: number, text: string): string {
  return row.slice(0, column).padEnd(column) + text + row.slice(column + text.length);
}

function onOneLine(
  text: string,
  at: SourcePosition,
): { source: string; columnOf: (inner: SourcePosition) => number } {
  const lines = text.split(/\r?\n/).slice(at.line - 1, at.endLine);
  const shifts: number[] = [];
  let source = '';
  for (const [index, line] of lines.entries()) {
    const start = index === 0 ? at.column - 1 : line.length - line.trimStart().length;
    shifts.push(source.length - start);
    source +=
      index === lines.length - 1
        ? line.slice(start, (at.endColumn ?? Infinity) - 1)
        : `${line.slice(start)} `;
  }
  return { source, columnOf: (inner) => Math.max(0, inner.column - 1 + (shifts[inner.line - at.line] ?? 0)) };
}
