import { textOf } from '../../library/objects/text.ts';
import { defaultValueOf } from '../../model/class-of.ts';
import { GroovyList } from '../../model/collections.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import { isMadeNatively } from '../../model/inheritance.ts';
import { Instance } from '../../model/instance.ts';
import { GroovyMap } from '../../model/map.ts';
import type { Method } from '../../model/members.ts';
import { settle, type Task } from '../../model/task.ts';
import { Throwable } from '../../model/throwable.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { startObject } from '../classes/constructors.ts';
import type { Runtime } from '../runtime.ts';
import { missingConstructor } from './missing.ts';
import { closest } from './overloads.ts';

const CONSTRUCTION_STEPS = 50;

const EMPTY_CONSTRUCTOR: Method = { name: 'new', parameterTypes: [], isVariadic: false, run: () => null };

export class Construction {
  constructor(private readonly runtime: Runtime) {}

  /** `prepare` sees the blank object before any constructor does. */
  *construct(type: GroovyClass, args: Value[], prepare?: (instance: Instance) => void): Task<Value> {
    const { runtime } = this;
    runtime.spend(CONSTRUCTION_STEPS);
    if (type.isMissing) throw runtime.unsupported(`the class ${type.name}`);
    if (type.isAbstract || type.isEnum) throw runtime.error(types.InstantiationException, type.name);
    yield* settle(runtime.fields.initialize(type));
    if (isMadeNatively(type)) {
      const { constructor, passed, properties } = this.choose(type, args);
      const made = yield* settle(constructor.run(type, passed, runtime));
      if (properties) yield* this.setEach(made, properties);
      return made;
    }
    const instance = this.allocate(type);
    prepare?.(instance);
    return yield* this.fill(instance, args);
  }

  /** Runs the constructor of a blank object. */
  *fill(instance: Instance, args: Value[]): Task<Instance> {
    const { runtime } = this;
    const { ancestry } = instance.type;
    const { constructor, passed, properties } = this.choose(instance.type, args);
    for (const type of ancestry.toReversed()) {
      for (const field of type.fields)
        if (!field.isStatic) instance.fields.set(field.key, defaultValueOf(field.type));
    }
    // A class that is made at run time has no constructor to set up its traits.
    const isMadeAtRunTime = instance.type.origin === 'source' && instance.type.constructors.length === 0;
    yield* settle(
      isMadeAtRunTime
        ? startObject(runtime, instance.type, instance, passed)
        : constructor.run(instance, passed, runtime),
    );
    const states = ancestry.map((type) => runtime.classState(type));
    for (const { constructionHooks } of states.toReversed())
      for (const hook of constructionHooks) yield* settle(hook(instance));
    if (!properties) return instance;
    const binder = states.find((state) => state.mapConstructor)?.mapConstructor;
    yield* binder ? binder(instance, properties) : this.setEach(instance, properties);
    return instance;
  }

  /** For `this(…)` and `super(…)`. */
  *chain(type: GroovyClass, instance: Value, args: Value[]): Task<void> {
    const { constructor, passed, properties } = this.choose(type, args);
    yield* settle(constructor.run(instance, passed, this.runtime));
    if (properties) yield* this.setEach(instance, properties);
  }

  private allocate(type: GroovyClass): Instance {
    const instance =
      type.ancestry.find((ancestor) => ancestor.allocate)?.allocate?.(type) ?? new Instance(type);
    if (instance instanceof Throwable) instance.stack = this.runtime.callStack.trace();
    return instance;
  }

  private choose(
    type: GroovyClass,
    args: Value[],
  ): { constructor: Method; passed: Value[]; properties?: GroovyMap } {
    const constructors = constructorsOf(type);
    const [only] = args;
    const exact = closest(constructors, args);
    if (exact) return { constructor: exact, passed: args };
    const plain = closest(constructors, []);
    if (args.length === 1 && only instanceof GroovyMap && plain)
      return { constructor: plain, passed: [], properties: only };
    const reshaped =
      args.length === 0 ? [null] : args.length === 1 && only instanceof GroovyList ? [...only.items] : args;
    const fallback = type.origin === 'source' ? closest(constructors, reshaped) : undefined;
    if (fallback) return { constructor: fallback, passed: reshaped };
    if (args.length === 1 && only === null && plain && type.origin === 'source')
      return { constructor: plain, passed: [] };
    return missingConstructor(this.runtime, type, args);
  }

  private *setEach(target: Value, properties: GroovyMap): Task<void> {
    for (const { key, value } of properties.entries()) {
      yield* this.runtime.setProperty(target, yield* settle(textOf(key, this.runtime)), value);
    }
  }
}

function constructorsOf(type: GroovyClass): readonly Method[] {
  if (type.constructors.length > 0 || isMadeNatively(type)) return type.constructors;
  return type.superclass ? constructorsOf(type.superclass) : [EMPTY_CONSTRUCTOR];
}
