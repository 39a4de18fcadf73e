import { castValue } from '../../library/objects/casts.ts';
import { classOf, defaultValueOf } from '../../model/class-of.ts';
import { Facade } from '../../model/facade.ts';
import { GroovyClass } from '../../model/groovy-class.ts';
import type { SetterHook } from '../../model/groovy.ts';
import { Instance } from '../../model/instance.ts';
import type { Field } from '../../model/members.ts';
import type { FieldAccess } from '../../model/sharing.ts';
import { andThen, type Eventually, mapInOrder } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import type { Runtime } from '../runtime.ts';

/** Reads and writes fields, past any getter or setter. */
export class Fields {
  constructor(private readonly runtime: Runtime) {}

  /** For `object.@name`. */
  require(receiver: Value, name: string): Field {
    const { runtime } = this;
    const field = runtime.properties.fieldOf(receiver, name) ?? classOf(receiver).findField(name);
    if (field) return field;
    const type = receiver instanceof GroovyClass ? receiver : classOf(receiver);
    if (type.origin !== 'source') throw runtime.unsupported(`the field \`${name}\` of ${type.name}`);
    throw runtime.error(types.MissingFieldException, `No such field: ${name} for class: ${type.name}`);
  }

  read(receiver: Value, field: Field): Eventually<Value> {
    if (field.isStatic) {
      const holder = holderOf(receiver, field);
      const { staticFields } = this.runtime.classState(holder);
      return andThen(this.initialize(holder), () => this.watchedRead(holder, field, staticFields));
    }
    // A facade has the fields of its class too, and nothing ever fills them.
    if (receiver instanceof Facade) return defaultValueOf(field.type);
    const instance = asInstance(receiver);
    return this.watchedRead(instance, field, instance.fields);
  }

  /** Gives the value as the field's type has converted it. */
  write(receiver: Value, field: Field, value: Value): Eventually<Value> {
    return andThen(castValue(value, field.type, this.runtime), (converted) => {
      if (!field.isStatic) return this.watchedWrite(asInstance(receiver), field, converted);
      const holder = holderOf(receiver, field);
      return andThen(this.initialize(holder), () => this.watchedWrite(holder, field, converted));
    });
  }

  /** Runs the static initialisers of a class, unless they have started. */
  initialize(type: GroovyClass): Eventually<void> {
    const state = this.runtime.classState(type);
    const initializer = state.pendingInitializer;
    state.pendingInitializer = null;
    return initializer?.();
  }

  /** Tells the host's hooks that a setter starts. */
  announceSet(receiver: Value, name: string, value: Value): Eventually<unknown> {
    if (!(receiver instanceof Instance)) return null;
    const hooks: SetterHook[] = [];
    for (const type of receiver.type.ancestry) hooks.push(...this.runtime.classState(type).setterHooks);
    return mapInOrder(hooks, (hook) => hook(receiver, name, value));
  }

  private watchedRead(
    holder: FieldAccess['holder'],
    field: Field,
    values: ReadonlyMap<string, Value>,
  ): Eventually<Value> {
    const { sharing } = this.runtime;
    const value = values.get(field.key) ?? defaultValueOf(field.type);
    if (!sharing) return value;
    const perform = (): Value => values.get(field.key) ?? defaultValueOf(field.type);
    return sharing.onField({ holder, field, isWrite: false, value, perform });
  }

  private watchedWrite(holder: FieldAccess['holder'], field: Field, value: Value): Eventually<Value> {
    const { sharing } = this.runtime;
    if (!sharing) return this.store(holder, field, value);
    const perform = (): Value => this.store(holder, field, value);
    return sharing.onField({ holder, field, isWrite: true, value, perform });
  }

  private store(instance: FieldAccess['holder'], field: Field, value: Value): Value {
    if (instance instanceof GroovyClass) {
      this.runtime.classState(instance).staticFields.set(field.key, value);
      return value;
    }
    const { host } = this.runtime;
    const old = instance.fields.get(field.key) ?? null;
    instance.fields.set(field.key, value);
    if (
      host.onFieldWrite &&
      instance.type.ancestry.some((type) => this.runtime.classState(type).isObserved)
    ) {
      host.onFieldWrite(instance, field.name, old);
    }
    return value;
  }
}

/** Each class that takes a trait has its own copy of the trait's static fields. */
function holderOf(receiver: Value, { owner }: Field): GroovyClass {
  if (owner.kind !== 'trait') return owner;
  const { ancestry } = receiver instanceof GroovyClass ? receiver : classOf(receiver);
  return ancestry.findLast((type) => !type.isInterface && type.isSubclassOf(owner)) ?? owner;
}

function asInstance(receiver: Value): Instance {
  if (receiver instanceof Instance) return receiver;
  throw new Error('Only an object of a source class has fields.');
}
