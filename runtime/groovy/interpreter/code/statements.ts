import { castValue } from '../../library/objects/casts.ts';
import { defaultValueOf } from '../../model/class-of.ts';
import { andThen, type Eventually, isTask, settle, type Task } from '../../model/task.ts';
import type { Value } from '../../model/value.ts';
import type {
  Declaration,
  IfStatement,
  JumpStatement,
  LabeledStatement,
  Statement,
  SynchronizedStatement,
  VariableNode,
} from '../../syntax/ast.ts';
import { compileAssert } from './asserts.ts';
import { type Assigner, destructure } from './assignments.ts';
import { compileThrow, compileTry } from './exceptions.ts';
import { compileCondition, compileExpression, constant, using } from './expressions.ts';
import { type Executor, type Frame, Jump } from './frame.ts';
import { compileLoop } from './loops.ts';
import type { Scope } from './scope.ts';
import { compileSwitch } from './switches.ts';

/** `labels` are those written directly before the statement. */
export function compileStatement(node: Statement, scope: Scope, labels: readonly string[] = []): Executor {
  switch (node.kind) {
    case 'expression':
      return compileExpression(node.expression, scope);
    case 'block':
      return scope.inBlock(node.at, () => compileBlock(node.statements, scope));
    case 'declaration':
      return compileDeclaration(node, scope);
    case 'if':
      return compileIf(node, scope);
    case 'while':
    case 'doWhile':
    case 'for':
    case 'forIn':
      return scope.inBlock(node.at, () => compileLoop(node, scope, labels));
    case 'switch':
      return compileSwitch(node, scope);
    case 'try':
      return scope.inBlock(node.at, () => compileTry(node, scope));
    case 'throw':
      return compileThrow(node, scope);
    case 'assert':
      return compileAssert(node, scope);
    case 'return':
    case 'yield':
      return using(node.value ? compileExpression(node.value, scope) : constant(null), (value, frame) => {
        frame.at = node.at;
        return new Jump(node.kind, value);
      });
    case 'break':
    case 'continue':
      return compileJump(node, scope);
    case 'labeled':
      return compileLabeled(node, scope, labels);
    case 'synchronized':
      return compileSynchronized(node, scope);
  }
}

/** A `break` may also name a later statement of a block around it, and then goes on there. */
function compileBlock(nodes: readonly Statement[], scope: Scope): Executor {
  const split = nodes.findLastIndex((node, index) => index > 0 && node.kind === 'labeled');
  const target = nodes[split];
  if (target?.kind !== 'labeled') return compileSequence(nodes, scope);
  scope.jumpTargets.push(`${target.label}:`);
  const before = compileBlock(nodes.slice(0, split), scope);
  scope.jumpTargets.pop();
  const rest = compileSequence(nodes.slice(split), scope);
  return using(before, (outcome, frame) =>
    outcome instanceof Jump && outcome.label !== target.label ? outcome : rest(frame),
  );
}

/** Runs statements in order, and pays for their expressions at the start. */
export function compileSequence(nodes: readonly Statement[], scope: Scope): Executor {
  const { runtime, steps: outerSteps } = scope;
  scope.steps = 0;
  const statements = nodes.map((node) => compileStatement(node, scope));
  const { steps } = scope;
  scope.steps = outerSteps;
  const last = statements.length - 1;
  return (frame) => {
    runtime.spend(steps);
    let index = 0;
    for (const statement of statements) {
      const outcome = statement(frame);
      if (index++ === last || outcome instanceof Jump) return outcome;
      if (isTask(outcome)) return finishSequence(outcome, statements, index, frame);
    }
    return null;
  };
}

function* finishSequence(
  pending: Task<Value | Jump>,
  statements: readonly Executor[],
  next: number,
  frame: Frame,
): Task<Value | Jump> {
  let outcome = yield* pending;
  for (let index = next; index < statements.length && !(outcome instanceof Jump); index++) {
    const result = statements[index]?.(frame) ?? null;
    outcome = isTask(result) ? yield* result : result;
  }
  return outcome;
}

function compileDeclaration(node: Declaration, scope: Scope): Executor {
  scope.context.annotationsOf(node.annotations);
  if (node.destructured) {
    const source = compileExpression(node.destructured, scope);
    const assigners = node.variables.map((variable) => declare(variable, false, scope));
    return using(source, (value, frame) => destructure(value, assigners, frame, scope));
  }
  const declared = node.variables.map((variable) => {
    const { initializer } = variable;
    const value = initializer
      ? compileExpression(initializer, scope)
      : constant(defaultValueOf(scope.resolve(variable.type)));
    return using(value, declare(variable, node.modifiers.has('final') && initializer !== null, scope));
  });
  return declared.reduce((earlier, later) => using(earlier, (_, frame) => later(frame)));
}

/** Each run of a declaration makes a new variable, so closures made in a loop do not share it. */
function declare({ name, type: reference, at }: VariableNode, isFinal: boolean, scope: Scope): Assigner {
  const local = scope.declare(name, scope.resolve(reference), at, isFinal);
  scope.steps++;
  return (value, frame): Eventually<Value> => {
    frame.at = at;
    return andThen(castValue(value, local.type, scope.runtime), (converted) =>
      frame.define(local, converted),
    );
  };
}

function compileIf(node: IfStatement, scope: Scope): Executor {
  const condition = compileCondition(node.condition, scope);
  const whenTrue = scope.inBlock(node.at, () => compileStatement(node.whenTrue, scope));
  const { whenFalse: otherwise } = node;
  const whenFalse = otherwise
    ? scope.inBlock(node.at, () => compileStatement(otherwise, scope))
    : constant(null);
  return using(condition, (isTrue, frame) => (isTrue ? whenTrue(frame) : whenFalse(frame)));
}

function compileJump({ kind, label, at }: JumpStatement, scope: Scope): Executor {
  const { jumpTargets } = scope;
  if (label !== null && !jumpTargets.includes(`${label}:`)) scope.error(`${kind} to missing label`, at);
  if (
    label === null &&
    !jumpTargets.includes('loop') &&
    !(kind === 'break' && jumpTargets.includes('switch'))
  ) {
    const advice = scope.isClosure ? ". A closure is not a loop: use 'return' to leave it" : '';
    scope.error(
      `the ${kind} statement is only allowed inside loops${kind === 'break' ? ' or switches' : ''}${advice}`,
      at,
    );
  }
  const jump = new Jump(kind, null, label);
  return () => jump;
}

function compileLabeled(
  { label, body }: LabeledStatement,
  scope: Scope,
  labels: readonly string[],
): Executor {
  scope.jumpTargets.push(`${label}:`);
  const statement = compileStatement(body, scope, [...labels, label]);
  scope.jumpTargets.pop();
  return using(statement, (outcome) => (outcome instanceof Jump && outcome.label === label ? null : outcome));
}

function compileSynchronized(node: SynchronizedStatement, scope: Scope): Executor {
  const { host } = scope.runtime;
  const monitor = compileExpression(node.monitor, scope);
  const body = compileStatement(node.body, scope);
  return using(monitor, (held, frame) => {
    frame.at = node.at;
    if (!host.synchronize) return body(frame);
    return host.synchronize(held, function* () {
      return yield* settle(body(frame));
    });
  });
}
