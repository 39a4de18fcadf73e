import type { GroovyClass } from '../../model/groovy-class.ts';
import { Instance } from '../../model/instance.ts';
import { settle, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import type { CallExpression, MethodNode, Statement } from '../../syntax/ast.ts';
import type { Executor } from '../code/frame.ts';
import { compileItems } from '../code/literals.ts';
import { Routine } from '../code/routine.ts';
import { Scope } from '../code/scope.ts';
import { compileSequence } from '../code/statements.ts';
import type { Runtime } from '../runtime.ts';
import type { ClassBuilder } from './class-builder.ts';
import { declarationOf } from './methods.ts';

export function compileConstructors(builder: ClassBuilder): void {
  const { type, context } = builder;
  const written = builder.members('constructor');
  for (const node of written) compileConstructor(builder, node);
  if (written.length > 0 || type.isInterface) return;
  // An anonymous class passes whatever it is given on to its parent.
  const parameterTypes = builder.enclosing ? null : [];
  type.constructors.push({
    name: 'new',
    parameterTypes,
    isVariadic: false,
    run: (self, args) => startObject(context.runtime, type, self, args),
  });
}

/** What comes before the body of a constructor: the superclass's constructor, then traits and fields. */
export function* startObject(
  runtime: Runtime,
  type: GroovyClass,
  self: Value,
  superArgs: Value[],
): Task<null> {
  const parent = type.superclass ?? types.Object;
  if (parent !== types.Object || superArgs.length > 0)
    yield* runtime.construction.chain(parent, self, superArgs);
  if (!(self instanceof Instance)) return null;

  for (const owner of [...traitsAddedBy(type), type])
    yield* settle(runtime.classState(owner).initializeFields?.(self));
  return null;
}

/** The traits that a class has and its superclass has not, in the order in which they are set up. */
export function traitsAddedBy(type: GroovyClass): GroovyClass[] {
  const isNew = (ancestor: GroovyClass): boolean =>
    ancestor !== type && !type.superclass?.isSubclassOf(ancestor);
  return type.ancestry.filter((ancestor) => ancestor.kind === 'trait' && isNew(ancestor)).reverse();
}

function compileConstructor(builder: ClassBuilder, node: MethodNode): void {
  const { type, context } = builder;
  if (builder.node.form === 'record' && node.parameters.length === 0) {
    context.names.refuse("a record's compact constructor", node.at);
  }
  const declaration = declarationOf(builder, node);
  const scope = new Scope(context, 'constructor', '<init>', false, builder.enclosing, node.typeParameters);
  const routine = new Routine(
    scope,
    node.parameters,
    () => compileBody(node.body?.statements ?? [], scope),
    node.at,
    types.void,
  );
  for (const arity of routine.arities) {
    const { parameterTypes, isVariadic } = arity;
    type.constructors.push({
      name: 'new',
      parameterTypes,
      isVariadic,
      declaration,
      run: (self, args) => routine.run(self, args, arity),
    });
  }
}

function compileBody(statements: readonly Statement[], scope: Scope): Executor {
  const { runtime, context } = scope;
  const chained = constructorCall(statements[0]);
  const args = compileItems(chained?.args ?? [], scope);
  const rest = compileSequence(chained ? statements.slice(1) : statements, scope);
  return function* (frame) {
    const values = yield* settle(args(frame));
    if (chained?.name === 'this') yield* runtime.construction.chain(context.type, frame.self, values);
    else yield* startObject(runtime, context.type, frame.self, values);
    return yield* settle(rest(frame));
  };
}

function constructorCall(statement: Statement | undefined): CallExpression | null {
  const call = statement?.kind === 'expression' ? statement.expression : null;
  return call?.kind === 'call' && !call.target && (call.name === 'this' || call.name === 'super')
    ? call
    : null;
}
