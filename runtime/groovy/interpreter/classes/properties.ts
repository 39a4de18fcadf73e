import { castValue } from '../../library/objects/casts.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Field, Method } from '../../model/members.ts';
import { andThen } from '../../model/task.ts';
import { capitalize } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import type { FieldNode } from '../../syntax/ast.ts';
import type { Runtime } from '../runtime.ts';
import type { ClassBuilder } from './class-builder.ts';

export function declareField({ type: owner, context }: ClassBuilder, node: FieldNode): void {
  const { name, at } = node;
  const isImmutable = owner.annotations.some(({ type }) => type.name === 'groovy.transform.Immutable');
  const modifiers =
    isImmutable && !node.modifiers.has('static')
      ? new Set([...node.modifiers, 'final' as const])
      : node.modifiers;
  if (owner.fields.some((field) => field.name === name)) {
    context.names.report('compile', `The field '${name}' is declared multiple times.`, at);
  }
  const isConstant = owner.kind === 'interface';
  const hidden = owner.findField(name);
  const annotations = context.annotationsOf(node.annotations);
  owner.fields.push({
    name,
    key: hidden && (!hidden.isProperty || hidden.owner.kind === 'trait') ? `${owner.name}.${name}` : name,
    owner,
    type: context.resolve(node.type),
    typeArguments: context.typeArgumentsOf(node.type),
    isTyped: node.type !== null,
    modifiers,
    isStatic: modifiers.has('static') || isConstant,
    isProperty:
      !isConstant && !(['public', 'protected', 'private'] as const).some((access) => modifiers.has(access)),
    isComputed: annotations.some(({ type }) => type.name === 'groovy.lang.Lazy'),
    initializer: node.initializer,
    annotations,
    at,
  });
}

export function addProperty(
  runtime: Runtime,
  owner: GroovyClass,
  name: string,
  type: GroovyClass,
  typeArguments: readonly GroovyClass[],
): Field {
  const field = syntheticField(owner, name, type, { typeArguments, isProperty: true });
  addAccessors(runtime, field);
  runtime.methods.forget();
  return field;
}

/** Adds a field that the source does not declare. */
export function syntheticField(
  owner: GroovyClass,
  name: string,
  type: GroovyClass,
  traits: Partial<Field>,
): Field {
  const field: Field = {
    name,
    key: name,
    owner,
    type,
    typeArguments: [],
    isTyped: true,
    modifiers: new Set(),
    isStatic: false,
    isProperty: false,
    isComputed: false,
    initializer: null,
    annotations: [],
    at: null,
    ...traits,
  };
  owner.fields.push(field);
  return field;
}

/** Generates the getter and the setter, unless the class has written them. */
export function addAccessors({ fields }: Runtime, field: Field): void {
  const { behaviour } = field.owner;
  const table = field.isStatic ? behaviour.statics : behaviour.methods;
  const suffix = capitalize(field.name);
  const generate = (name: string, parameterTypes: GroovyClass[], run: Method['run']): void => {
    const isWritten = table
      .named(name)
      .some((method) => method.parameterTypes?.length === parameterTypes.length);
    if (!isWritten) table.add({ name, parameterTypes, isVariadic: false, run });
  };
  generate(`get${suffix}`, [], (self) => fields.read(self, field));
  if (field.type === types.boolean) generate(`is${suffix}`, [], (self) => fields.read(self, field));
  if (field.modifiers.has('final')) return;
  generate(`set${suffix}`, [field.type], (self, [value = null], groovy) =>
    andThen(castValue(value, field.type, groovy), (converted) =>
      andThen(fields.announceSet(self, field.name, converted), () =>
        andThen(fields.write(self, field, converted), () => null),
      ),
    ),
  );
}
