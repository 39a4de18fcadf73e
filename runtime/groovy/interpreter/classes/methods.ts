import { Halt } from '../../../trace/fault.ts';
import { signatureOf, type DeclaredMethod, type Method } from '../../model/members.ts';
import { andThen, type Eventually, type Task } from '../../model/task.ts';
import { decapitalize } from '../../model/text.ts';
import type { Value } from '../../model/value.ts';
import type { MethodNode } from '../../syntax/ast.ts';
import { Routine } from '../code/routine.ts';
import { Scope } from '../code/scope.ts';
import { compileStatement } from '../code/statements.ts';
import type { ClassBuilder } from './class-builder.ts';

export function declarationOf({ type, context }: ClassBuilder, node: MethodNode): DeclaredMethod {
  const generics = node.typeParameters;
  return {
    name: node.name,
    owner: type,
    parameters: node.parameters.map((parameter) => ({
      name: parameter.name,
      type: context.resolve(parameter.type, generics),
      typeArguments: context.typeArgumentsOf(parameter.type, generics),
      annotations: context.annotationsOf(parameter.annotations),
      hasDefault: parameter.defaultValue !== null,
    })),
    returnType: context.resolve(node.returnType, generics),
    returnTypeArguments: context.typeArgumentsOf(node.returnType, generics),
    modifiers: node.modifiers,
    isStatic: node.modifiers.has('static'),
    isAbstract: node.body === null,
    annotations: context.annotationsOf(node.annotations),
    exceptions: node.exceptions.map((exception) => context.resolve(exception, generics)),
    at: node.at,
    endAt: node.endAt,
    wrappers: [],
  };
}

export function compileMethod(builder: ClassBuilder, node: MethodNode): void {
  const { type, context } = builder;
  const declaration = declarationOf(builder, node);
  refuseRepeat(builder, declaration);
  type.methods.push(declaration);
  const hidden = (['private', 'protected'] as const).find((access) => node.modifiers.has(access));
  if (hidden && type.kind === 'interface') {
    context.names.report(
      'compile',
      `Method '${node.name}' is ${hidden} but should be public in interface '${type.name}'.`,
      node.at,
    );
  }
  const { name, body } = node;
  if (!body) {
    if (!type.isAbstract && !type.isEnum) {
      context.names.report(
        'compile',
        `The method '${name}' has no body. Add one, or make it and its class abstract.`,
        node.at,
      );
    }
    type.abstractMethodNames.add(name);
    return;
  }
  const scope = new Scope(
    context,
    'method',
    name,
    declaration.isStatic,
    builder.enclosing,
    node.typeParameters,
  );
  const routine = new Routine(
    scope,
    node.parameters,
    () => compileStatement(body, scope),
    node.at,
    declaration.returnType,
  );
  const { host, fields } = context.runtime;
  if (node.modifiers.has('synchronized') && host.synchronize) {
    declaration.wrappers.push((self, _, proceed) => host.synchronize?.(self, proceed) ?? proceed());
  }
  const property =
    /^set\p{Lu}/u.test(name) && node.parameters.length === 1 ? decapitalize(name.slice(3)) : null;
  for (const arity of routine.arities) {
    const start = (self: Value, args: Value[]): Task<Value> =>
      declaration.wrappers.length === 0
        ? routine.run(self, args, arity)
        : wrapped(declaration, 0, self, args, () => routine.run(self, args, arity));
    const run = (self: Value, args: Value[]): Eventually<Value> => {
      if (declaration.isStatic)
        return andThen(fields.initialize(type), () => start(type.kind === 'trait' ? self : type, args));
      return property === null
        ? start(self, args)
        : andThen(fields.announceSet(self, property, args[0] ?? null), () => start(self, args));
    };
    const method: Method = {
      name,
      parameterTypes: arity.parameterTypes,
      isVariadic: arity.isVariadic,
      declaration,
      run,
    };
    (declaration.isStatic ? type.behaviour.statics : type.behaviour.methods).add(method);
  }
}

function wrapped(
  method: DeclaredMethod,
  depth: number,
  self: Value,
  args: Value[],
  body: () => Task<Value>,
): Task<Value> {
  const wrapper = method.wrappers[depth];
  return wrapper ? wrapper(self, args, () => wrapped(method, depth + 1, self, args, body)) : body();
}

function refuseRepeat({ type, context }: ClassBuilder, added: DeclaredMethod): void {
  if (
    !type.methods.some((method) => method.name === added.name && signatureOf(method) === signatureOf(added))
  )
    return;
  context.names.report(
    'compile',
    `Repetitive method name/signature for method '${signatureOf(added)}' in class '${type.name}'.`,
    added.at,
  );
}

/**
 * Checks by name, which catches the usual mistake of a forgotten or misspelt method. It runs when the class is first
 * used, since the host may supply a method after compiling, as GORM does with `getId`.
 */
export function checkAbstractMethods({ type, context: { runtime }, node }: ClassBuilder): void {
  if (type.isAbstract || type.isEnum) return;
  const isImplemented = (name: string): boolean =>
    type.ancestry.some(
      (ancestor) =>
        (ancestor.origin !== 'library' || !ancestor.isInterface) &&
        runtime.classState(ancestor).behaviours.some(({ methods }) => methods.has(name)),
    );
  for (const { abstractMethodNames } of type.ancestry) {
    for (const name of abstractMethodNames) {
      if (isImplemented(name)) continue;
      const message = `Can't have an abstract method in a non-abstract class. The class '${type.name}' must be declared abstract or the method '${name}' must be implemented.`;
      throw Halt.compile(message, node.at);
    }
  }
}
