import { EnumConstant } from '../../model/instance.ts';
import { andThen, mapInOrder, settle, type Task } from '../../model/task.ts';
import type { EnumConstantNode, Member } from '../../syntax/ast.ts';
import { compileExpression, using } from '../code/expressions.ts';
import type { Executor } from '../code/frame.ts';
import { compileItems } from '../code/literals.ts';
import { Routine } from '../code/routine.ts';
import { Scope } from '../code/scope.ts';
import { compileStatement } from '../code/statements.ts';
import { compileAnonymousClass } from './anonymous.ts';
import type { ClassBuilder } from './class-builder.ts';
import { traitsAddedBy } from './constructors.ts';
import { checkAbstractMethods } from './methods.ts';

/** Gathers the initial values of fields, and the initialiser blocks, into one routine for objects and one for the class. */
export function compileInitializers(builder: ClassBuilder): void {
  const { type, context } = builder;
  const { runtime } = context;
  const state = runtime.classState(type);
  const forObjects = routineOf(builder, false);
  const forClass = routineOf(builder, true);
  if (forObjects) state.initializeFields = (instance) => forObjects.run(instance, []);
  if (forClass) state.initializeStatics = (holder) => forClass.run(holder, []);
  state.pendingInitializer = () => initializeClass(builder);
}

function* initializeClass(builder: ClassBuilder): Task<void> {
  const { type } = builder;
  const { runtime } = builder.context;
  checkAbstractMethods(builder);
  if (type.superclass) yield* settle(runtime.fields.initialize(type.superclass));
  for (const owner of [...traitsAddedBy(type), type])
    yield* settle(runtime.classState(owner).initializeStatics?.(type));
}

function routineOf(builder: ClassBuilder, isStatic: boolean): Routine | null {
  const { node, context } = builder;
  const scope = new Scope(
    context,
    'constructor',
    isStatic ? '<clinit>' : '<init>',
    isStatic,
    builder.enclosing,
  );
  const constants = isStatic
    ? node.constants.map((constant, ordinal) => compileConstant(constant, ordinal, scope))
    : [];
  const members = [...builder.members('field'), ...builder.members('initializer')];
  const steps = [...constants, ...members.map((member) => compileMember(member, scope))].filter(
    (step) => step !== null,
  );
  if (steps.length === 0) return null;
  return new Routine(
    scope,
    [],
    () => (frame) =>
      andThen(
        mapInOrder(steps, (step) => step(frame)),
        () => null,
      ),
    node.at,
  );
}

function compileMember(member: Member, scope: Scope): Executor | null {
  if (member.kind === 'initializer')
    return member.isStatic === scope.isStatic ? compileStatement(member.body, scope) : null;
  const field = member.kind === 'field' ? scope.context.type.findField(member.name) : undefined;
  if (!field?.initializer || field.isStatic !== scope.isStatic || field.isComputed) return null;
  return using(compileExpression(field.initializer, scope), (value, frame) => {
    frame.at = member.at;
    return scope.runtime.fields.write(frame.self, field, value);
  });
}

function compileConstant(node: EnumConstantNode, ordinal: number, scope: Scope): Executor {
  const { runtime, context } = scope;
  const type = node.body ? compileAnonymousClass(context.type, node.body, node.at, scope).type : context.type;
  return using(compileItems(node.args, scope), function* (args, frame) {
    frame.at = node.at;
    const constant = new EnumConstant(type, node.name, ordinal);
    yield* runtime.construction.fill(constant, args);
    context.type.enumConstants.push(constant);
    runtime
      .classState(context.type)
      .staticFields.set(context.type.findField(node.name)?.key ?? node.name, constant);
    return null;
  });
}
