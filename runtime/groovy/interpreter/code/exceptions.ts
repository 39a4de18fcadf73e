import type { SourcePosition } from '../../../trace/position.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import { settle, type Task } from '../../model/task.ts';
import { Throwable, Thrown } from '../../model/throwable.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import type { CatchClause, Statement, ThrowStatement, TryStatement } from '../../syntax/ast.ts';
import { compileExpression, using } from './expressions.ts';
import { type Executor, type Frame, Jump } from './frame.ts';
import type { Local, Scope } from './scope.ts';
import { compileStatement } from './statements.ts';

type Outcome = Value | Jump | Thrown;

export function compileThrow(node: ThrowStatement, scope: Scope): Executor {
  return using(compileExpression(node.value, scope), (value, frame) => {
    frame.at = node.at;
    return throwValue(value, scope);
  });
}

function* throwValue(value: Value, { runtime }: Scope): Task<never> {
  const throwable = yield* runtime.cast(value, types.Throwable);
  throw throwable instanceof Throwable
    ? runtime.raise(throwable)
    : runtime.error(types.NullPointerException, 'Cannot throw exception because "null" is null');
}

/** Turns a Groovy exception into a value. A halt flies on, so no `catch` or `finally` ever sees one. */
function* attempt(executor: Executor, frame: Frame): Task<Outcome> {
  try {
    return yield* settle(executor(frame));
  } catch (error) {
    if (error instanceof Thrown) return error;
    throw error;
  }
}

function conclude(outcome: Outcome): Value | Jump {
  if (outcome instanceof Thrown) throw outcome;
  return outcome;
}

export function compileTry(node: TryStatement, scope: Scope): Executor {
  const body = withResources(node.resources, node.body, scope);
  const clauses = node.catches.map((clause) => scope.inBlock(clause.at, () => compileCatch(clause, scope)));
  const finalizer = node.finalizer && compileStatement(node.finalizer, scope);
  const compiled = { body, clauses, finalizer };
  return (frame) => runTry(compiled, frame, scope);
}

interface CompiledTry {
  readonly body: Executor;
  readonly clauses: readonly Clause[];
  readonly finalizer: Executor | null;
}

function* runTry(
  { body, clauses, finalizer }: CompiledTry,
  frame: Frame,
  { runtime }: Scope,
): Task<Value | Jump> {
  let outcome = yield* attempt(body, frame);
  if (outcome instanceof Thrown) {
    const { throwable } = outcome;
    const clause = clauses.find(({ caught }) => caught.some((type) => throwable.type.isSubclassOf(type)));
    if (clause) {
      frame.define(clause.variable, throwable);
      runtime.host.onCatch?.(throwable, clause.at);
      outcome = yield* attempt(clause.body, frame);
    }
  }
  const final = finalizer && (yield* settle(finalizer(frame)));
  return final instanceof Jump ? final : conclude(outcome);
}

interface Clause {
  readonly caught: readonly GroovyClass[];
  readonly variable: Local;
  readonly body: Executor;
  readonly at: SourcePosition;
}

function compileCatch(node: CatchClause, scope: Scope): Clause {
  const caught = node.types.length > 0 ? node.types.map((type) => scope.resolve(type)) : [types.Exception];
  const variable = scope.declare(node.name, types.Object, node.at);
  return { caught, variable, body: compileStatement(node.body, scope), at: node.at };
}

function withResources([resource, ...rest]: readonly Statement[], block: Statement, scope: Scope): Executor {
  if (!resource) return compileStatement(block, scope);
  const open = compileStatement(resource, scope);
  const body = withResources(rest, block, scope);
  return using(open, function* (opened, frame) {
    const outcome = yield* attempt(body, frame);
    if (opened === null || opened instanceof Jump) return conclude(outcome);
    const closing = yield* attempt(() => scope.runtime.dispatch(opened, 'close'), frame);
    if (!(closing instanceof Thrown)) return conclude(outcome);
    if (outcome instanceof Thrown) outcome.throwable.suppressed.push(closing.throwable);
    throw outcome instanceof Thrown ? outcome : closing;
  });
}
