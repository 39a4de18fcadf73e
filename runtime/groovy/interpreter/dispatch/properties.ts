import { castValue } from '../../library/objects/casts.ts';
import { classOf } from '../../model/class-of.ts';
import { Closure } from '../../model/closure.ts';
import { GroovyArray, GroovyCollection, GroovyList } from '../../model/collections.ts';
import { Facade } from '../../model/facade.ts';
import { GroovyClass } from '../../model/groovy-class.ts';
import { Instance } from '../../model/instance.ts';
import { GroovyMap } from '../../model/map.ts';
import type { Field, Method } from '../../model/members.ts';
import { remembering } from '../../model/remembering.ts';
import {
  andThen,
  type Eventually,
  firstAnswer,
  mapInOrder,
  orElse,
  settle,
  type Task,
} from '../../model/task.ts';
import { capitalize } from '../../model/text.ts';
import { Thrown } from '../../model/throwable.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { MetaMember } from '../meta/reflection.ts';
import type { Runtime } from '../runtime.ts';
import { Script } from '../script.ts';
import { outerOf } from './calls.ts';
import { readFromClosure, writeFromClosure } from './closure-resolution.ts';
import { missingProperty, readOnlyProperty } from './missing.ts';
import { constantOf, traitField } from './stored-members.ts';

type Attempt = Eventually<Value | undefined>;

interface AccessorNames {
  readonly get: string;
  readonly is: string;
  readonly set: string;
  /** JavaBeans spell the getter of `xAxis` as `getxAxis`. */
  readonly beanGet: string | null;
}

const accessorsOf = remembering((name): AccessorNames => {
  const suffix = capitalize(name);
  return {
    get: `get${suffix}`,
    is: `is${suffix}`,
    set: `set${suffix}`,
    beanGet: /^\p{Ll}\p{Lu}/u.test(name) ? `get${name}` : null,
  };
});

const ACCESS_STEPS = 8;

/** Reads and writes properties by name. Each `try…` gives `undefined` when there is no such property. */
export class Properties {
  constructor(private readonly runtime: Runtime) {}

  get(receiver: Value, name: string): Eventually<Value> {
    if (receiver === null)
      throw this.runtime.error(types.NullPointerException, `Cannot get property '${name}' on null object`);
    return orElse(this.tryGet(receiver, name), () => missingProperty(this.runtime, receiver, name));
  }

  set(receiver: Value, name: string, value: Value): Eventually<Value> {
    if (receiver === null)
      throw this.runtime.error(types.NullPointerException, `Cannot set property '${name}' on null object`);
    return orElse(this.trySet(receiver, name, value), () => missingProperty(this.runtime, receiver, name));
  }

  /** Past any `getProperty` that the class declares. */
  getDirectly(receiver: Value, name: string): Eventually<Value> {
    return orElse(this.tryGetDirectly(receiver, name), () => missingProperty(this.runtime, receiver, name));
  }

  setDirectly(receiver: Value, name: string, value: Value): Eventually<Value> {
    return orElse(this.trySetDirectly(receiver, name, value), () =>
      missingProperty(this.runtime, receiver, name),
    );
  }

  has(receiver: Value, name: string): boolean {
    const isDeclared =
      this.runtime.methods.find(receiver, accessorsOf(name).get, []) ?? this.getterOf(receiver, name);
    return (
      isDeclared !== undefined ||
      this.fieldOf(receiver, name) !== undefined ||
      this.settersOf(receiver, name).length > 0
    );
  }

  tryGet(receiver: Value, name: string): Attempt {
    const { runtime } = this;
    runtime.spend(ACCESS_STEPS);
    const custom =
      receiver instanceof Facade ? undefined : runtime.calls.customMethod(receiver, 'getProperty', [name]);
    const intercepts =
      custom && !(receiver instanceof GroovyClass || receiver instanceof MetaMember) && name !== 'metaClass';
    return intercepts ? custom.run(receiver, [name], runtime) : this.tryGetDirectly(receiver, name);
  }

  tryGetDirectly(receiver: Value, name: string): Attempt {
    const { runtime } = this;
    if (receiver instanceof GroovyMap) return runtime.calls.invoke(receiver, 'get', [name]);
    if (receiver instanceof Script) {
      const variable = receiver.variables.getText(name);
      if (variable !== undefined) return variable;
    }
    const constant = receiver instanceof GroovyClass ? constantOf(receiver, name) : undefined;
    if (constant !== undefined) return constant;
    const field = receiver instanceof GroovyClass ? this.fieldOf(receiver, name) : undefined;
    if (field && !field.isProperty) return runtime.fields.read(receiver, field);
    const getter = this.getterOf(receiver, name);
    if (getter) return getter.run(receiver, [], runtime);
    if (receiver instanceof Facade)
      return this.throughFacade(receiver, (target) => this.tryGet(target, name));
    return orElse(this.tryField(receiver, name), () => this.tryUndeclared(receiver, name));
  }

  /** A field or script variable, which may hold a closure that a call means. */
  tryStored(receiver: Value, name: string): Attempt {
    const variable = receiver instanceof Script ? receiver.variables.getText(name) : undefined;
    if (variable !== undefined) return variable;
    const getter = this.getterOf(receiver, name);
    const constant = receiver instanceof GroovyClass ? constantOf(receiver, name) : undefined;
    return (
      constant ??
      (getter?.declaration ? getter.run(receiver, [], this.runtime) : this.tryField(receiver, name))
    );
  }

  trySet(receiver: Value, name: string, value: Value): Attempt {
    const { runtime } = this;
    runtime.spend(ACCESS_STEPS);
    const args = [name, value];
    const isPlain = receiver instanceof Facade || receiver instanceof GroovyClass;
    const custom = isPlain ? undefined : runtime.calls.customMethod(receiver, 'setProperty', args);
    return custom ? custom.run(receiver, args, runtime) : this.trySetDirectly(receiver, name, value);
  }

  trySetDirectly(receiver: Value, name: string, value: Value): Attempt {
    const { runtime } = this;
    if (receiver instanceof GroovyMap) return runtime.calls.invoke(receiver, 'put', [name, value]);
    const exact = runtime.calls.methodFor(receiver, accessorsOf(name).set, [value]);
    if (exact) return exact.run(receiver, [value], runtime);
    if (receiver instanceof Facade)
      return this.throughFacade(receiver, (target) => this.trySet(target, name, value));
    const [setter] = this.settersOf(receiver, name);
    if (setter) {
      const converted = castValue(value, setter.parameterTypes?.[0] ?? types.Object, runtime);
      return andThen(converted, (argument) => setter.run(receiver, [argument], runtime));
    }
    const field = this.fieldOf(receiver, name);
    if (field && !field.modifiers.has('final')) return runtime.fields.write(receiver, field, value);
    if (receiver instanceof Script) return receiver.assign(name, value, runtime);
    if (receiver instanceof Closure) return writeFromClosure(runtime, receiver, name, value);
    return orElse(field ? undefined : this.trySetUndeclared(receiver, name, value), () => {
      return field || this.getterOf(receiver, name) ? readOnlyProperty(runtime, receiver, name) : undefined;
    });
  }

  fieldOf(receiver: Value, name: string): Field | undefined {
    const type = receiver instanceof GroovyClass ? receiver : classOf(receiver);
    const field = type.findField(name) ?? (name.includes('__') ? traitField(type, name) : undefined);
    if (!field || field.isStatic) return field;
    // A private field is open to all, but only on an object of the very class. So a closure in a superclass misses it.
    const isHidden = field.modifiers.has('private') && field.owner !== type && field.owner.kind === 'class';
    return isHidden || receiver instanceof GroovyClass ? undefined : field;
  }

  private getterOf(receiver: Value, name: string): Method | undefined {
    if (name === '') return undefined;
    const { calls } = this.runtime;
    const names = accessorsOf(name);
    const getter =
      calls.methodFor(receiver, names.get, []) ??
      (names.beanGet === null ? undefined : calls.methodFor(receiver, names.beanGet, []));
    const test = getter?.declaration ? undefined : calls.methodFor(receiver, names.is, []);
    const isBooleanGetter = test && (!test.declaration || test.declaration.returnType === types.boolean);
    return isBooleanGetter && (!getter || test.declaration) ? test : getter;
  }

  private settersOf(receiver: Value, name: string): Method[] {
    const candidates = name === '' ? [] : this.runtime.methods.candidates(receiver, accessorsOf(name).set);
    return candidates.flat().filter((method) => method.parameterTypes?.length === 1);
  }

  private tryField(receiver: Value, name: string): Attempt {
    const field = this.fieldOf(receiver, name);
    return field ? this.runtime.fields.read(receiver, field) : constantOf(classOf(receiver), name);
  }

  private *throughFacade(facade: Facade, attempt: (target: Value) => Attempt): Task<Value | undefined> {
    let answer: Value | undefined;
    yield* facade.forward(function* (target) {
      answer = yield* settle(attempt(target));
      return answer ?? null;
    });
    return answer;
  }

  private tryUndeclared(receiver: Value, name: string): Attempt {
    const { runtime } = this;
    if (receiver instanceof Closure) return readFromClosure(runtime, receiver, name);
    if (receiver instanceof GroovyArray && name === 'length') return receiver.size;
    const isStatic = receiver instanceof GroovyClass;
    const hooked = firstAnswer(runtime.hooksFor(receiver, name, 'property'), (hook) =>
      isStatic
        ? hook.staticPropertyMissing?.(receiver, name, runtime)
        : hook.propertyMissing?.(receiver, name, runtime),
    );
    return orElse(hooked, () => {
      if (receiver instanceof GroovyCollection) return this.ofEach(receiver, name);
      const handler = this.handler(
        receiver,
        isStatic ? ['$static_propertyMissing'] : ['get', 'propertyMissing'],
        [name],
      );
      if (handler) return handler.run(receiver, [name], runtime);
      const outer = outerOf(receiver);
      return outer === null ? undefined : this.tryGet(outer, name);
    });
  }

  private trySetUndeclared(receiver: Value, name: string, value: Value): Attempt {
    const { runtime } = this;
    const hooks = receiver instanceof GroovyClass ? [] : runtime.hooksFor(receiver, name, 'property');
    const hooked = firstAnswer(hooks, (hook) => hook.setPropertyMissing?.(receiver, name, value, runtime));
    return orElse(hooked, () => {
      const handler = this.handler(receiver, ['set', 'propertyMissing'], [name, value]);
      if (handler) return handler.run(receiver, [name, value], runtime);
      const outer = outerOf(receiver);
      return outer === null ? undefined : this.trySet(outer, name, value);
    });
  }

  /** A method written in Groovy that answers for all properties. */
  private handler(receiver: Value, names: readonly string[], args: Value[]): Method | undefined {
    for (const name of names) {
      const method = this.runtime.calls.customMethod(receiver, name, args);
      const isGeneric = receiver instanceof Instance && method?.declaration?.isStatic === false;
      if (method && (isGeneric || name.endsWith('Missing'))) return method;
    }
    return undefined;
  }

  private *ofElement(collection: GroovyCollection, item: Value, name: string): Task<Value> {
    try {
      return yield* settle(this.get(item, name));
    } catch (error) {
      if (error instanceof Thrown && error.throwable.type === types.MissingPropertyException) {
        const reason = yield* this.runtime.text(error.throwable);
        error.throwable.message = `Exception evaluating property '${name}' for ${collection.type.name}, Reason: ${reason}`;
      }
      throw error;
    }
  }

  /** `books.title` lists the title of each book. */
  private ofEach(collection: GroovyCollection, name: string): Eventually<Value> {
    const present = collection.items.filter((item) => item !== null);
    return andThen(
      mapInOrder(present, (item) => this.ofElement(collection, item, name)),
      (values) => new GroovyList(values),
    );
  }
}
