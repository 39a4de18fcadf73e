import type { SourcePosition } from '../../trace/position.ts';
import type { Groovy } from './groovy.ts';
import type { EnumConstant, Instance } from './instance.ts';
import { type Annotation, Behaviour, type DeclaredMethod, type Field, type Method } from './members.ts';
import type { Eventually } from './task.ts';
import { GroovyObject, type Value } from './value.ts';

export type ClassKind = 'class' | 'interface' | 'trait' | 'enum' | 'annotation' | 'primitive' | 'array';

/** `library` is the JDK and GDK, `host` is defined by another room, and `source` is compiled from Groovy. */
export type ClassOrigin = 'library' | 'host' | 'source';

export interface ClassOptions {
  readonly kind?: ClassKind;
  readonly origin?: ClassOrigin;
  readonly superclass?: GroovyClass | null;
  readonly interfaces?: readonly GroovyClass[];
  readonly isAbstract?: boolean;
  readonly at?: SourcePosition;
}

export class GroovyClass extends GroovyObject {
  readonly kind: ClassKind;
  readonly origin: ClassOrigin;
  readonly isAbstract: boolean;
  readonly at: SourcePosition | null;
  superclass: GroovyClass | null;
  interfaces: readonly GroovyClass[];
  /** The class that this one is nested in. */
  outer: GroovyClass | null = null;
  componentType: GroovyClass | null = null;
  /** The wrapper of a primitive, and otherwise the class itself. */
  boxed: GroovyClass = this;

  /** A stand-in for a real class that Flushpoint lacks. Using it ends the run as unsupported. */
  isMissing = false;
  /** Its source declares it `final`. */
  isFinal = false;

  /** What the source declares, in order. Inherited members are not listed. */
  annotations: readonly Annotation[] = [];
  readonly fields: Field[] = [];
  readonly methods: DeclaredMethod[] = [];
  /** The type arguments given to each direct supertype, as in `implements Comparable<Book>`. */
  readonly supertypeArguments = new Map<GroovyClass, readonly GroovyClass[]>();

  readonly behaviour = new Behaviour();
  readonly constants = new Map<string, Value>();
  /** Those of a source class are there once its static initialisers have run. */
  readonly enumConstants: EnumConstant[] = [];
  /** The methods that a closure stands for when it is coerced to this type. */
  readonly abstractMethodNames = new Set<string>();

  /** With `allocate`, a constructor fills the object that it is given. Without, it returns a new one. */
  readonly constructors: Method[] = [];
  allocate: ((type: GroovyClass) => Instance) | null = null;
  /** Gives `value as ThisClass`, or `undefined` to decline. */
  coerceFrom: ((value: Value, groovy: Groovy) => Eventually<Value | undefined>) | null = null;

  private linearized: readonly GroovyClass[] | null = null;
  private arrayClass: GroovyClass | null = null;

  constructor(
    readonly name: string,
    options: ClassOptions = {},
  ) {
    super();
    this.kind = options.kind ?? 'class';
    this.origin = options.origin ?? 'library';
    this.isAbstract = options.isAbstract ?? this.isInterface;
    this.at = options.at ?? null;
    this.interfaces = options.interfaces ?? [];
    this.superclass = options.superclass === undefined ? objectClass : options.superclass;
  }

  get type(): GroovyClass {
    return classClass;
  }

  get simpleName(): string {
    if (this.componentType) return `${this.componentType.simpleName}[]`;
    if (this.outer) return this.name.slice(this.outer.name.length + 1).replace(/^\d+$/, '');
    const name = this.name.slice(this.name.lastIndexOf('.') + 1);
    return this.origin === 'library' ? name.slice(name.lastIndexOf('$') + 1) : name;
  }

  get packageName(): string {
    return this.name.slice(0, Math.max(0, this.name.lastIndexOf('.')));
  }

  get isEnum(): boolean {
    return this.kind === 'enum';
  }

  get isPrimitive(): boolean {
    return this.kind === 'primitive';
  }

  get isInterface(): boolean {
    return this.kind === 'interface' || this.kind === 'trait' || this.kind === 'annotation';
  }

  /** This class and all its supertypes, in the order in which a member is looked for. */
  get ancestry(): readonly GroovyClass[] {
    return (this.linearized ??= this.linearize());
  }

  /** The one method that a closure would stand for, if this is such a type. */
  get singleAbstractMethod(): string | null {
    if (!this.isAbstract || (this.origin === 'library' && !this.isInterface)) return null;
    const isImplemented = (name: string): boolean =>
      this.ancestry.some((type) => type.origin === 'source' && type.behaviour.methods.has(name));
    const names = new Set(this.ancestry.flatMap((type) => [...type.abstractMethodNames]));
    const [only, second] = [...names].filter((name) => !isImplemented(name));
    return second === undefined ? (only ?? null) : null;
  }

  /** The method to call when an object of this class is passed where a closure is usual. */
  get implementedFunction(): string | null {
    const isFunctional = (type: GroovyClass): boolean =>
      type.singleAbstractMethod !== null && type.simpleName !== 'Comparable';
    return this.ancestry.find(isFunctional)?.singleAbstractMethod ?? null;
  }

  /** True for the class itself too, and for the interfaces that it implements. */
  isSubclassOf(other: GroovyClass): boolean {
    if (this === other) return true;
    if (this.componentType && other.componentType) {
      return !this.componentType.isPrimitive && this.componentType.isSubclassOf(other.componentType);
    }
    return this.ancestry.includes(other);
  }

  /** What the source declares in this class and in its supertypes. */
  allFields(): Field[] {
    const fields: Field[] = [];
    for (const type of this.ancestry) fields.push(...type.fields);
    return fields;
  }

  allMethods(): DeclaredMethod[] {
    const methods: DeclaredMethod[] = [];
    for (const type of this.ancestry) methods.push(...type.methods);
    return methods;
  }

  /** Looks in supertypes too. */
  findField(name: string): Field | undefined {
    for (const type of this.ancestry) {
      for (const field of type.fields) if (field.name === name) return field;
    }
    return undefined;
  }

  arrayType(): GroovyClass {
    if (!this.arrayClass) {
      this.arrayClass = new GroovyClass(`[${this.descriptor()}`, { kind: 'array', interfaces: [anyArray] });
      this.arrayClass.componentType = this;
    }
    return this.arrayClass;
  }

  /** Call after changing the supertypes. */
  forgetAncestry(): void {
    this.linearized = null;
  }

  private descriptor(): string {
    if (this.componentType) return this.name;
    if (!this.isPrimitive) return `L${this.name};`;
    if (this.name === 'boolean') return 'Z';
    return this.name === 'long' ? 'J' : this.name.charAt(0).toUpperCase();
  }

  // A trait's methods are woven into the class, so they come before the superclass's, and the last trait wins.
  // Every type precedes its own supertypes, since only its last mention is kept.
  private linearize(): GroovyClass[] {
    const traits = this.interfaces.filter((type) => type.kind === 'trait').reverse();
    const others = this.interfaces.filter((type) => type.kind !== 'trait');
    const parents = [...traits, ...(this.superclass ? [this.superclass] : []), ...others];
    const all: GroovyClass[] = [this];
    for (const parent of parents) all.push(...parent.ancestry);
    return all.filter((type, index) => all.lastIndexOf(type) === index);
  }
}

export const objectClass: GroovyClass = new GroovyClass('java.lang.Object', { superclass: null });
export const classClass: GroovyClass = new GroovyClass('java.lang.Class');
/** Holds the methods that all arrays share. Java has no such type. */
export const anyArray: GroovyClass = new GroovyClass('[', { kind: 'interface' });
