import type { SourcePosition } from '../../trace/position.ts';
import type { Expression, Modifier } from '../syntax/ast.ts';
import type { GroovyClass } from './groovy-class.ts';
import type { Groovy } from './groovy.ts';
import type { Eventually, Task } from './task.ts';
import type { Value } from './value.ts';

export interface Annotation {
  readonly type: GroovyClass;
  readonly at: SourcePosition;
  /** The members as written. `groovy.annotationValue` evaluates one. */
  readonly members: ReadonlyMap<string, Expression>;
  readonly evaluate: (member: string) => Eventually<Value | undefined>;
}

/** The first annotation of any of these types on a class, a member or a parameter. */
export function annotationOn(
  { annotations }: { readonly annotations: readonly Annotation[] },
  ...wanted: readonly GroovyClass[]
): Annotation | undefined {
  return annotations.find(({ type }) => wanted.includes(type));
}

export interface Field {
  readonly name: string;
  /** Where an instance keeps it: the name, unless it hides a trait's field or a superclass's private one. */
  readonly key: string;
  readonly owner: GroovyClass;
  readonly type: GroovyClass;
  readonly typeArguments: readonly GroovyClass[];
  /** False for `def`, which has the type Object too. */
  readonly isTyped: boolean;
  readonly modifiers: ReadonlySet<Modifier>;
  readonly isStatic: boolean;
  /** Declared without an access modifier, so that it has a getter and a setter. */
  readonly isProperty: boolean;
  /** `@Lazy`: even its own class reads it through the getter. */
  readonly isComputed: boolean;
  readonly initializer: Expression | null;
  readonly annotations: readonly Annotation[];
  readonly at: SourcePosition | null;
}

export interface Parameter {
  readonly name: string;
  readonly type: GroovyClass;
  readonly typeArguments: readonly GroovyClass[];
  readonly annotations: readonly Annotation[];
  readonly hasDefault: boolean;
}

export type MethodWrapper = (self: Value, args: Value[], proceed: () => Task<Value>) => Task<Value>;

/** A method or constructor as it stands in the source. */
export interface DeclaredMethod {
  readonly name: string;
  readonly owner: GroovyClass;
  readonly parameters: readonly Parameter[];
  readonly returnType: GroovyClass;
  readonly returnTypeArguments: readonly GroovyClass[];
  readonly modifiers: ReadonlySet<Modifier>;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly annotations: readonly Annotation[];
  /** The exception classes after `throws`. */
  readonly exceptions: readonly GroovyClass[];
  readonly at: SourcePosition;
  /** The closing brace. */
  readonly endAt: SourcePosition;
  /** Outermost first. */
  readonly wrappers: MethodWrapper[];
}

/** Such as `rename(java.lang.String, int)`. An override has the same one. */
export function signatureOf({ name, parameters }: DeclaredMethod): string {
  return `${name}(${parameters.map(({ type }) => type.name).join(', ')})`;
}

/** One way of calling something. A declaration with default arguments has several. */
export interface Method {
  readonly name: string;
  /** `null` when it takes any arguments. */
  readonly parameterTypes: readonly GroovyClass[] | null;
  /** The last parameter is an array that collects the remaining arguments. */
  readonly isVariadic: boolean;
  readonly declaration?: DeclaredMethod;
  run(self: Value, args: Value[], groovy: Groovy): Eventually<Value>;
}

export interface MethodSource {
  named(name: string): readonly Method[];
  has(name: string): boolean;
  all(): Method[];
}

const NO_METHODS: readonly Method[] = [];

class MethodTable implements MethodSource {
  /** Most tables stay empty, and every lookup passes a dozen of them. */
  private byName: Map<string, Method[]> | null = null;

  add(method: Method): void {
    (this.byName ??= new Map()).set(method.name, [...this.named(method.name), method]);
  }

  /** Adds a method that wins over an earlier one with the same parameters. */
  override(method: Method): void {
    (this.byName ??= new Map()).set(method.name, [method, ...this.named(method.name)]);
  }

  named(name: string): readonly Method[] {
    return this.byName?.get(name) ?? NO_METHODS;
  }

  has(name: string): boolean {
    return this.byName?.has(name) ?? false;
  }

  all(): Method[] {
    return [...(this.byName?.values() ?? [])].flat();
  }
}

/** Answers for members that a class does not declare. Each returns `undefined` to decline. */
export interface MissingHooks<Self = Value> {
  methodMissing?(self: Self, name: string, args: Value[], groovy: Groovy): Eventually<Value | undefined>;
  propertyMissing?(self: Self, name: string, groovy: Groovy): Eventually<Value | undefined>;
  /** Returns anything but `undefined` when it has taken the value. */
  setPropertyMissing?(self: Self, name: string, value: Value, groovy: Groovy): Eventually<Value | undefined>;
  staticMethodMissing?(
    type: GroovyClass,
    name: string,
    args: Value[],
    groovy: Groovy,
  ): Eventually<Value | undefined>;
  staticPropertyMissing?(type: GroovyClass, name: string, groovy: Groovy): Eventually<Value | undefined>;
}

/** What a class can do, or one part of that. */
export abstract class Members {
  abstract readonly methods: MethodSource;
  abstract readonly statics: MethodSource;
  readonly hooks: MissingHooks[] = [];
  /** Names of methods and properties that the real class has and this one lacks. */
  readonly unsupported: string[] = [];
  readonly unsupportedStatics: string[] = [];

  /** Takes what a definition says of the members that it does not declare. */
  addUndeclared<Self>(definition: MissingHooks<Self> & Lacking): void {
    this.hooks.push(definition as MissingHooks);
    if (definition.unsupported) this.unsupported.push(...definition.unsupported);
    if (definition.unsupportedStatics) this.unsupportedStatics.push(...definition.unsupportedStatics);
  }
}

type Lacking = Partial<Record<'unsupported' | 'unsupportedStatics', readonly string[]>>;

/** The members that a class itself has, or that `metaClass` has given it. */
export class Behaviour extends Members {
  readonly methods = new MethodTable();
  readonly statics = new MethodTable();
}
