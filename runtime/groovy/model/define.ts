import { type ClassKind, GroovyClass } from './groovy-class.ts';
import type { Groovy } from './groovy.ts';
import { EnumConstant, type Instance } from './instance.ts';
import type { Behaviour, MissingHooks } from './members.ts';
import { nativeMethods } from './native-method.ts';
import type { MethodDefinitions } from './signature.ts';
import type { Eventually } from './task.ts';
import type { Throwable } from './throwable.ts';
import { types } from './types.ts';
import type { Value } from './value.ts';

/** Members written in TypeScript. `getX`, `isX` and `setX` make a property. */
export interface Extension<Self = Value> extends MissingHooks<Self> {
  readonly methods?: MethodDefinitions<Self>;
  /** A static method receives the class that it was called on. */
  readonly statics?: MethodDefinitions<GroovyClass>;
  /** Methods and properties that the real class has. Using one ends the run as unsupported. */
  readonly unsupported?: readonly string[];
  readonly unsupportedStatics?: readonly string[];
}

export interface ClassDefinition<Self> extends Extension<Self> {
  readonly name: string;
  readonly extends?: GroovyClass;
  readonly implements?: readonly GroovyClass[];
  readonly isAbstract?: boolean;
  readonly constants?: Readonly<Record<string, Value>>;
  /** Makes an object for `new`. Groovy code cannot extend a class that has this. */
  readonly construct?: (args: Value[], groovy: Groovy) => Eventually<Value>;
  /** For a class that Groovy code may extend: makes the blank object of it or of a subclass. */
  readonly allocate?: (type: GroovyClass) => Instance;
  /** Fills what `allocate` made, for `new` and for `super(…)`. */
  readonly initialize?: (self: Self, args: Value[], groovy: Groovy) => Eventually<Value>;
  /** Gives `value as ThisClass`, or `undefined` to decline. */
  readonly coerceFrom?: (value: Value, groovy: Groovy) => Eventually<Value | undefined>;
}

export interface InterfaceDefinition extends Extension {
  readonly extends?: readonly GroovyClass[];
  /** With exactly one, a closure can stand for the interface. */
  readonly abstractMethods?: readonly string[];
  readonly constants?: Readonly<Record<string, Value>>;
}

export function addBehaviour<Self = Value>(behaviour: Behaviour, extension: Extension<Self>): void {
  for (const method of nativeMethods(extension.methods)) behaviour.methods.add(method);
  for (const method of nativeMethods(extension.statics)) behaviour.statics.add(method);
  behaviour.addUndeclared(extension);
}

export function addConstants(type: GroovyClass, constants: Readonly<Record<string, Value>> = {}): void {
  for (const [name, value] of Object.entries(constants)) type.constants.set(name, value);
}

export function addEnumConstants(type: GroovyClass, names: readonly string[]): void {
  for (const [ordinal, name] of names.entries()) {
    const constant = new EnumConstant(type, name, ordinal);
    type.enumConstants.push(constant);
    type.constants.set(name, constant);
  }
}

export function defineClass<Self = Value>(definition: ClassDefinition<Self>): GroovyClass {
  const { construct, initialize } = definition;
  const type = new GroovyClass(definition.name, {
    origin: 'host',
    superclass: definition.extends ?? types.Object,
    interfaces: definition.implements,
    isAbstract: definition.isAbstract,
  });
  addBehaviour(type.behaviour, definition);
  addConstants(type, definition.constants);
  type.allocate = definition.allocate ?? null;
  type.coerceFrom = definition.coerceFrom ?? null;
  if (construct)
    type.constructors.push(...nativeMethods({ new: (_, args, groovy) => construct(args, groovy) }));
  if (initialize) type.constructors.push(...nativeMethods({ new: initialize }));
  return type;
}

/** It has Throwable's four constructors. */
export function defineException(
  name: string,
  parent: GroovyClass,
  extension: Extension<Throwable> = {},
): GroovyClass {
  return defineClass({ ...extension, name, extends: parent });
}

/** Its `methods` are default methods. */
export function defineInterface(name: string, definition: InterfaceDefinition = {}): GroovyClass {
  const type = hostType(name, 'interface', definition.extends);
  addBehaviour(type.behaviour, definition);
  addConstants(type, definition.constants);
  for (const method of definition.abstractMethods ?? []) type.abstractMethodNames.add(method);
  return type;
}

export function defineAnnotation(name: string): GroovyClass {
  return hostType(name, 'annotation');
}

export function defineEnum(
  name: string,
  constants: readonly string[],
  extension: Extension<EnumConstant> = {},
): GroovyClass {
  const type = new GroovyClass(name, { kind: 'enum', origin: 'host', superclass: types.Enum });
  addBehaviour(type.behaviour, extension);
  addEnumConstants(type, constants);
  return type;
}

function hostType(name: string, kind: ClassKind, interfaces: readonly GroovyClass[] = []): GroovyClass {
  return new GroovyClass(name, { kind, origin: 'host', interfaces });
}
