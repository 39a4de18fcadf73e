import type { Halt } from '../../trace/fault.ts';
import type { SourcePosition } from '../../trace/position.ts';
import type { CompilationUnit, SourceFile } from '../syntax/ast.ts';
import type { CallStack } from './call-stack.ts';
import type { Closure } from './closure.ts';
import type { Extension } from './define.ts';
import type { GroovyClass } from './groovy-class.ts';
import type { Instance } from './instance.ts';
import type { GroovyMap } from './map.ts';
import type { Annotation, DeclaredMethod, Field, MethodWrapper } from './members.ts';
import type { SharingWatcher } from './sharing.ts';
import type { Eventually, Task } from './task.ts';
import type { Throwable, Thrown } from './throwable.ts';
import type { GroovyObject, Value } from './value.ts';

export type LogLevel = 'trace' | 'debug' | 'info' | 'warn' | 'error';

/** A local variable or parameter. Each declaration has one such object. */
export interface LocalVariable {
  readonly name: string;
  /** From the declaration to the end of its block. */
  readonly scope: SourcePosition;
}

/** What a run of Groovy needs from the world around it. */
export interface GroovyHost {
  /** Classes that source code can import, beyond the JDK and GDK. */
  readonly classes: readonly GroovyClass[];
  /** The run stands for Groovy 2, which cannot read what came with 3 and 4. */
  readonly hasOldSyntax?: boolean;
  /** The compile error for a class that this run has to do without. */
  whyAbsent?(className: string): string | undefined;
  print(text: string): void;
  log(level: LogLevel, logger: string, message: string): void;
  /** Milliseconds since 1970. */
  now(): number;
  sleep(milliseconds: number): Task<void>;
  /** Seeded; at least 0 and less than 1. */
  random(): number;
  /** Every throw, also the library's own and rethrows. */
  onThrow?(throwable: Throwable, at: SourcePosition | null): void;
  onCatch?(throwable: Throwable, at: SourcePosition): void;
  /** After Groovy code has written a field of a class given to `observe`. */
  onFieldWrite?(instance: Instance, name: string, old: Value): void;
  /** After a local variable or parameter has been given a value. */
  onVariable?(variable: LocalVariable, value: Value): void;
  /** Runs a `synchronized` block or method. Without it, the body just runs. */
  synchronize?<T>(monitor: Value, body: () => Task<T>): Task<T>;
}

export interface ScriptOptions {
  /** Receives the calls and properties that the script itself cannot resolve. */
  readonly delegate?: Value;
  readonly variables?: Iterable<readonly [string, Value]>;
}

/** Changes the trees of all files before they are compiled, as a global AST transform does. */
export type Rewrite = (units: readonly CompilationUnit[]) => CompilationUnit[];

export type SetterHook = (instance: Instance, name: string, value: Value) => Eventually<void>;

/** One run of Groovy. It holds all mutable state: statics, additions to classes and categories. */
export interface Groovy {
  readonly host: GroovyHost;
  /** The call or assignment that the innermost Groovy frame is running. */
  readonly position: SourcePosition | null;
  /** Each thread has its own; the scheduler swaps it. */
  callStack: CallStack;
  /** Set only while several threads run. */
  sharing: SharingWatcher | null;

  /** Gives the declared classes, nested ones too. It runs no Groovy code, and halts with all errors. */
  compile(files: readonly SourceFile[], rewrite?: Rewrite): GroovyClass[];
  runScript(file: SourceFile, options?: ScriptOptions): Task<Value>;

  findClass(name: string): GroovyClass | undefined;
  classOf(value: Value): GroovyClass;
  isInstance(value: Value, type: GroovyClass): boolean;
  /** Counts up from 1, so that runs stay deterministic. */
  identityHash(object: GroovyObject): number;

  invoke(receiver: Value, name: string, args?: Value[]): Task<Value>;
  /** Like `invoke`, but it starts at once and makes no task unless it must. */
  dispatch(receiver: Value, name: string, args?: Value[]): Eventually<Value>;
  /** Whether the receiver has a method of its own in place of Object's. */
  overrides(receiver: Value, name: string, args?: Value[]): boolean;
  /** Runs this very declaration, with its wrappers. */
  invokeMethod(receiver: Value, method: DeclaredMethod, args: Value[]): Task<Value>;
  getProperty(receiver: Value, name: string): Task<Value>;
  setProperty(receiver: Value, name: string, value: Value): Task<void>;
  /** Looks for a getter or a field; the keys of a map and `propertyMissing` do not count. */
  hasProperty(receiver: Value, name: string): boolean;
  respondsTo(receiver: Value, name: string, args?: Value[]): boolean;
  construct(type: GroovyClass, args?: Value[]): Task<Value>;
  /** A static field of the class or of a supertype, after the static initialisers have run. */
  staticValue(type: GroovyClass, name: string): Task<Value | undefined>;
  annotationValue(annotation: Annotation, member: string): Task<Value | undefined>;

  /** Calls a closure, or an object that implements an interface with a single method. */
  call(callable: Value, args?: Value[]): Task<Value>;
  /** Calls a copy of the closure. The strategy is `DELEGATE_FIRST` unless given. */
  callWithDelegate(closure: Closure, delegate: Value, args?: Value[], strategy?: number): Task<Value>;

  /** As a GString shows it. */
  text(value: Value): Task<string>;
  truth(value: Value): Task<boolean>;
  /** Groovy's `==`. */
  equals(left: Value, right: Value): Task<boolean>;
  /** Java's `equals`, by which 1 is not 1L. */
  javaEquals(left: Value, right: Value): Eventually<boolean>;
  /** Java's `hashCode`, or `null` for an object that equals only itself. */
  keyHash(value: Value): Eventually<number | null>;
  /** Groovy's `<=>`. */
  compare(left: Value, right: Value): Task<number>;
  /** Converts as an assignment does. */
  cast(value: Value, type: GroovyClass): Task<Value>;
  /** Converts as `as` does, without asking the value's own `asType`. */
  coerce(value: Value, type: GroovyClass): Task<Value>;
  /** What `for (x in value)` would visit. */
  elementsOf(value: Value): Task<Value[]>;

  /** Makes an exception for a native method to throw, and tells `onThrow`. */
  error(type: GroovyClass, message: string | null, cause?: Throwable | null): Thrown;
  /** Like `error`, for an exception that exists already. */
  raise(throwable: Throwable): Thrown;
  unsupported(what: string): Halt;
  /** Counts work towards the step limit. A step is about one simple operation. */
  spend(steps: number): void;
  /** Starts the count of steps anew. */
  resetSteps(): void;

  /** Adds members for this run. What a source class declares itself wins; subclasses inherit them. */
  extend<Self = Value>(type: GroovyClass, extension: Extension<Self>): void;
  /** Hides all that code has added to classes through `metaClass`. The result brings it back, in place of later additions. */
  setMetaClassesAside(): () => void;
  /** Makes a source class implement a host's interface, as an AST transform would. */
  addInterface(type: GroovyClass, added: GroovyClass): void;
  /** Wraps the body of a method, also for calls from its own object. The last wrapper is outermost. */
  around(method: DeclaredMethod, wrapper: MethodWrapper): void;
  /** Adds a field with its getter and setter to a source class. */
  addProperty(
    type: GroovyClass,
    name: string,
    propertyType: GroovyClass,
    typeArguments?: readonly GroovyClass[],
  ): Field;
  /** Runs at the start of each property setter, generated or written, on objects of the class. */
  beforeSet(type: GroovyClass, hook: SetterHook): void;
  /** Takes over the setting of properties in `new Type(name: value)`. */
  onMapConstructor(type: GroovyClass, hook: (instance: Instance, map: GroovyMap) => Task<void>): void;
  /** Runs after the constructor, and before the properties of a map constructor are set. */
  afterConstruct(type: GroovyClass, hook: (instance: Instance) => Eventually<void>): void;
  /** Reports writes to the fields of the class to `onFieldWrite`. */
  observe(type: GroovyClass): void;
}
