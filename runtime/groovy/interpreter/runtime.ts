import { Halt } from '../../trace/fault.ts';
import type { SourcePosition } from '../../trace/position.ts';
import { castValue, coerceValue } from '../library/objects/casts.ts';
import { areEqual, compareValues, javaEquals } from '../library/objects/equality.ts';
import { keyHash } from '../library/objects/hashing.ts';
import { elementsOf } from '../library/objects/iteration.ts';
import { textOf } from '../library/objects/text.ts';
import { truthOf } from '../library/objects/truth.ts';
import { CallStack } from '../model/call-stack.ts';
import { classOf, isInstance } from '../model/class-of.ts';
import { Closure, DELEGATE_FIRST } from '../model/closure.ts';
import type { Extension } from '../model/define.ts';
import { GroovyClass } from '../model/groovy-class.ts';
import type { Groovy, GroovyHost, Rewrite, ScriptOptions, SetterHook } from '../model/groovy.ts';
import type { Instance } from '../model/instance.ts';
import { count, LIMITS } from '../model/limits.ts';
import type { GroovyMap } from '../model/map.ts';
import type {
  Annotation,
  Behaviour,
  DeclaredMethod,
  Field,
  MethodWrapper,
  MissingHooks,
} from '../model/members.ts';
import { findLibraryClass } from '../model/registry.ts';
import type { SharingWatcher } from '../model/sharing.ts';
import { type Eventually, isTask, settle, type Task } from '../model/task.ts';
import { capitalize } from '../model/text.ts';
import { Throwable, Thrown } from '../model/throwable.ts';
import type { GroovyObject, Value } from '../model/value.ts';
import type { SourceFile } from '../syntax/ast.ts';
import { ClassTable } from './class-table.ts';
import { compileFiles, runScript } from './classes/program.ts';
import { addProperty } from './classes/properties.ts';
import { Calls } from './dispatch/calls.ts';
import { Construction } from './dispatch/construction.ts';
import { Fields } from './dispatch/fields.ts';
import { MethodFinder } from './dispatch/method-finder.ts';
import { missingMethod } from './dispatch/missing.ts';
import { closest } from './dispatch/overloads.ts';
import { Properties } from './dispatch/properties.ts';
import { RunClass } from './run-class.ts';
import '../library/index.ts';
import './meta/index.ts';

const THROW_STEPS = 150;
const HOOK_STEPS_PER_CLASS = 3;

export function createGroovy(host: GroovyHost): Groovy {
  return new Runtime(host);
}

/** One run. It holds the state, and hands each request to the part that knows how. */
export class Runtime implements Groovy {
  callStack = new CallStack();
  sharing: SharingWatcher | null = null;
  readonly methods = new MethodFinder(this);
  readonly calls = new Calls(this);
  readonly properties = new Properties(this);
  readonly fields = new Fields(this);
  readonly construction = new Construction(this);
  readonly classes: ClassTable;

  private readonly classStates = new Map<GroovyClass, RunClass>();
  private readonly identities = new WeakMap<GroovyObject, number>();
  private lastIdentity = 0;
  private stepsLeft: number = LIMITS.steps;

  constructor(readonly host: GroovyHost) {
    this.classes = new ClassTable(host.classes);
  }

  get position(): SourcePosition | null {
    return this.callStack.position;
  }

  classState(type: GroovyClass): RunClass {
    let state = this.classStates.get(type);
    if (!state) this.classStates.set(type, (state = new RunClass(type)));
    return state;
  }

  /** The hooks to ask for an undeclared member. It halts when a class lists the member as unsupported. */
  hooksFor(receiver: Value, name: string, kind: 'method' | 'property'): MissingHooks[] {
    const isStatic = receiver instanceof GroovyClass;
    const type = isStatic ? receiver : classOf(receiver);
    const spellings = kind === 'method' ? [name] : [name, `get${capitalize(name)}`];
    const hooks: MissingHooks[] = [];
    this.spend(type.ancestry.length * HOOK_STEPS_PER_CLASS);
    for (const ancestor of type.ancestry) {
      for (const behaviour of this.classState(ancestor).behaviours) {
        const lacking = isStatic ? behaviour.unsupportedStatics : behaviour.unsupported;
        if (spellings.some((spelling) => lacking.includes(spelling)))
          throw this.unsupported(`the ${kind} \`${name}\` of ${type.name}`);
        hooks.push(...behaviour.hooks);
      }
    }
    return hooks;
  }

  compile(files: readonly SourceFile[], rewrite?: Rewrite): GroovyClass[] {
    return compileFiles(this, files, rewrite);
  }

  runScript(file: SourceFile, options: ScriptOptions = {}): Task<Value> {
    return runScript(this, file, options);
  }

  findClass(name: string): GroovyClass | undefined {
    return this.classes.get(name) ?? findLibraryClass(name);
  }

  readonly classOf = classOf;
  readonly isInstance = isInstance;

  identityHash(object: GroovyObject): number {
    if (!this.identities.has(object)) this.identities.set(object, ++this.lastIdentity);
    return this.identities.get(object) ?? 0;
  }

  dispatch(receiver: Value, name: string, args: Value[] = []): Eventually<Value> {
    return this.calls.invoke(receiver, name, args);
  }

  overrides(receiver: Value, name: string, args: Value[] = []): boolean {
    return this.calls.customMethod(receiver, name, args) !== undefined;
  }

  *invoke(receiver: Value, name: string, args: Value[] = []): Task<Value> {
    const result = this.calls.invoke(receiver, name, args);
    return isTask(result) ? yield* result : result;
  }

  *invokeMethod(receiver: Value, declaration: DeclaredMethod, args: Value[]): Task<Value> {
    const { statics, methods } = declaration.owner.behaviour;
    const forms = (declaration.isStatic ? statics : methods).named(declaration.name);
    const method = closest(
      forms.filter((form) => form.declaration === declaration),
      args,
    );
    return yield* settle(
      method ? method.run(receiver, args, this) : missingMethod(this, receiver, declaration.name, args),
    );
  }

  *getProperty(receiver: Value, name: string): Task<Value> {
    return yield* settle(this.properties.get(receiver, name));
  }

  *setProperty(receiver: Value, name: string, value: Value): Task<void> {
    yield* settle(this.properties.set(receiver, name, value));
  }

  hasProperty(receiver: Value, name: string): boolean {
    return this.properties.has(receiver, name);
  }

  respondsTo(receiver: Value, name: string, args?: Value[]): boolean {
    return args
      ? this.methods.find(receiver, name, args) !== undefined
      : this.methods.candidates(receiver, name).length > 0;
  }

  construct(type: GroovyClass, args: Value[] = []): Task<Value> {
    return this.construction.construct(type, args);
  }

  *staticValue(type: GroovyClass, name: string): Task<Value | undefined> {
    const field = this.properties.fieldOf(type, name);
    return field ? yield* settle(this.fields.read(type, field)) : type.constants.get(name);
  }

  *annotationValue(annotation: Annotation, member: string): Task<Value | undefined> {
    return yield* settle(annotation.evaluate(member));
  }

  *call(callable: Value, args: Value[] = []): Task<Value> {
    const result =
      callable instanceof Closure
        ? callable.run(args, this)
        : this.calls.invoke(callable, classOf(callable).implementedFunction ?? 'call', args);
    return isTask(result) ? yield* result : result;
  }

  callWithDelegate(
    closure: Closure,
    delegate: Value,
    args: Value[] = [],
    strategy = DELEGATE_FIRST,
  ): Task<Value> {
    const copy = closure.clone();
    copy.delegate = delegate;
    copy.resolveStrategy = strategy;
    return this.call(copy, args);
  }

  *text(value: Value): Task<string> {
    const text = textOf(value, this);
    return isTask(text) ? yield* text : text;
  }

  *truth(value: Value): Task<boolean> {
    return yield* settle(truthOf(value, this));
  }

  *equals(left: Value, right: Value): Task<boolean> {
    return yield* settle(areEqual(left, right, this));
  }

  javaEquals(left: Value, right: Value): Eventually<boolean> {
    return javaEquals(left, right, this);
  }

  keyHash(value: Value): Eventually<number | null> {
    return keyHash(value, this);
  }

  *compare(left: Value, right: Value): Task<number> {
    return yield* settle(compareValues(left, right, this));
  }

  *cast(value: Value, type: GroovyClass): Task<Value> {
    return yield* settle(castValue(value, type, this));
  }

  coerce(value: Value, type: GroovyClass): Task<Value> {
    return coerceValue(value, type, this);
  }

  elementsOf(value: Value): Task<Value[]> {
    return elementsOf(value, this);
  }

  error(type: GroovyClass, message: string | null, cause: Throwable | null = null): Thrown {
    const throwable = new Throwable(type);
    throwable.message = message;
    throwable.cause = cause;
    throwable.stack = this.callStack.trace();
    return this.raise(throwable);
  }

  raise(throwable: Throwable): Thrown {
    this.spend(THROW_STEPS);
    this.host.onThrow?.(throwable, this.position);
    return new Thrown(throwable);
  }

  unsupported(what: string): Halt {
    return Halt.unsupported(what, this.position);
  }

  spend(steps: number): void {
    if ((this.stepsLeft -= steps) >= 0) return;
    const message = `This code has run for more than ${count(LIMITS.steps)} steps. Is there a loop that never ends?`;
    throw Halt.limit(message, this.position);
  }

  resetSteps(): void {
    this.stepsLeft = LIMITS.steps;
  }

  extend<Self>(type: GroovyClass, extension: Extension<Self>): void {
    this.classState(type).extend(extension);
    this.methods.forget();
  }

  setMetaClassesAside(): () => void {
    const kept = new Map([...this.classStates.values()].map((state) => [state, state.expando]));
    const install = (expandos: ReadonlyMap<RunClass, Behaviour | null>): void => {
      for (const state of this.classStates.values()) state.expando = expandos.get(state) ?? null;
      this.methods.forget();
    };
    install(new Map());
    return () => install(kept);
  }

  addInterface(type: GroovyClass, added: GroovyClass): void {
    type.interfaces = [...type.interfaces, added];
    for (const other of this.classes.added()) if (other.origin === 'source') other.forgetAncestry();
    this.methods.forget();
  }

  around(method: DeclaredMethod, wrapper: MethodWrapper): void {
    method.wrappers.unshift(wrapper);
  }

  addProperty(
    type: GroovyClass,
    name: string,
    propertyType: GroovyClass,
    typeArguments: readonly GroovyClass[] = [],
  ): Field {
    return addProperty(this, type, name, propertyType, typeArguments);
  }

  beforeSet(type: GroovyClass, hook: SetterHook): void {
    this.classState(type).setterHooks.push(hook);
  }

  onMapConstructor(type: GroovyClass, hook: (instance: Instance, map: GroovyMap) => Task<void>): void {
    this.classState(type).mapConstructor = hook;
  }

  afterConstruct(type: GroovyClass, hook: (instance: Instance) => Eventually<void>): void {
    this.classState(type).constructionHooks.push(hook);
  }

  observe(type: GroovyClass): void {
    this.classState(type).isObserved = true;
  }
}
