import { attempt } from '../context/attempt.ts';
import {
  classOf,
  GroovyMap,
  GroovySet,
  isInstance,
  isNumber,
  listOf,
  types,
  type Groovy,
  type GroovyClass,
  type Task,
  type Value,
} from '../groovy/index.ts';
import type { Property } from '../orm/index.ts';
import type { BeanProperty, LocaleName } from '../validation/index.ts';
import type { BindTrail } from './bind-trail.ts';
import type { Conversion } from './converters/converter.ts';
import type { DataBinder } from './data-binder.ts';

/** One property of one object while one parameter is bound to it: the moves that all kinds of binding share. */
export class Slot implements Conversion {
  readonly groovy: Groovy;
  /** What GORM knows of the property, when the object is of a domain class. */
  readonly persistent: Property | undefined;
  /** The type of the elements of a collection, or of the values of a map, if it is declared. */
  readonly elementType: GroovyClass | undefined;

  constructor(
    readonly binder: DataBinder,
    readonly object: Value,
    readonly property: BeanProperty,
    readonly trail: BindTrail,
  ) {
    this.groovy = binder.context.groovy;
    this.persistent = binder.entityOf(classOf(object))?.properties.find(({ name }) => name === property.name);
    const declared = property.field?.typeArguments[property.type.isSubclassOf(types.Map) ? 1 : 0];
    this.elementType =
      declared ?? (this.persistent?.kind === 'collection' ? this.persistent.elementType : undefined);
  }

  get locale(): LocaleName {
    return this.binder.validation.messages.locale;
  }

  readonly step = (text: string): void => this.trail.step(text);

  is(type: GroovyClass): boolean {
    return this.property.type.isSubclassOf(type);
  }

  read(): Task<Value> {
    return this.groovy.getProperty(this.object, this.property.name);
  }

  *write(value: Value): Task<void> {
    const { type, name } = this.property;
    if (value === null && type.isPrimitive && !(type === types.boolean && this.binder.profile.nullIsFalse)) {
      this.step(`${type.name} cannot be null`);
      throw this.groovy.error(types.IllegalArgumentException, null);
    }
    yield* this.trail.deliver(value, this.groovy.setProperty(this.object, name, value));
  }

  /** Calls a method that changes the collection or the map in the property. */
  *change(container: Value, method: string, ...args: Value[]): Task<void> {
    yield* this.trail.deliver(container, this.groovy.invoke(container, method, args));
  }

  /** The property's collection; one that is null is made first. */
  *collection(): Task<Value> {
    return (yield* this.read()) ?? (yield* this.newCollection());
  }

  *newCollection(): Task<Value> {
    const setType = [types.SortedSet, types.LinkedHashSet].find((type) => this.is(type)) ?? types.HashSet;
    const empty = this.is(types.List)
      ? listOf([])
      : new GroovySet(setType === types.SortedSet ? types.TreeSet : setType);
    yield* this.write(empty);
    return empty;
  }

  /** Points an element of a bidirectional one-to-many back at its owner. */
  *linkToOwner(element: Value): Task<void> {
    const inverse = this.persistent?.kind === 'collection' ? this.persistent.inverse : undefined;
    if (inverse?.kind !== 'to-one') return;
    yield* this.trail.deliver(element, this.groovy.setProperty(element, inverse.name, this.object));
  }

  /** The domain object with this id. Null when there is none, and when the value can be no id. */
  *load(type: GroovyClass, id: Value): Task<Value> {
    if (!this.binder.entityOf(type) || (typeof id !== 'string' && !isNumber(id))) return null;
    const found = yield* attempt(this.groovy.invoke(type, 'get', [id]));
    const object = found.failure ? null : found.value;
    this.step(
      `${type.simpleName}.get(${yield* this.groovy.text(id)})${object === null ? ' finds nothing' : ''}`,
    );
    return object;
  }

  /** Binds the entries of a nested map, such as those of `site.town`, to the object that the property holds. */
  *bindInside(object: Value, value: Value): Task<void> {
    if (!(value instanceof GroovyMap) || object === null) return;
    if (this.trail.event === null) this.trail.bound(object);
    yield* this.binder.bindNested(object, value, `${this.trail.parameter}.`);
  }

  /** As Java's reflection does it, with the constructor that takes nothing. */
  *instantiate(type: GroovyClass): Task<Value> {
    const lacksConstructor = [types.Number, types.Boolean, types.Character, types.Enum].some((other) =>
      type.isSubclassOf(other),
    );
    if (
      type.isInterface ||
      type.isPrimitive ||
      type.componentType ||
      type.packageName === 'java.time' ||
      lacksConstructor
    ) {
      throw this.groovy.error(types.InstantiationException, `${type.name}.<init>()`);
    }
    this.step(type.isAbstract ? `${type.simpleName} is abstract` : `new ${type.simpleName}()`);
    if (type.isAbstract) throw this.groovy.error(types.InstantiationException, null);
    return yield* this.groovy.construct(type);
  }

  /** As Groovy's `newInstance` does it, where a map sets properties without any binding. */
  *construct(type: GroovyClass, args: Value[]): Task<Value> {
    this.step(
      type.isAbstract
        ? `${type.simpleName} is abstract`
        : `new ${type.simpleName}(${args.length ? '…' : ''})`,
    );
    if (!type.isAbstract || type.isInterface || !args.every((argument) => argument instanceof GroovyMap)) {
      return yield* this.groovy.construct(type, args);
    }
    const problem = `failed to invoke constructor: public ${type.name}() with arguments: []`;
    throw this.groovy.error(
      types.GroovyRuntimeException,
      `${problem} reason: java.lang.InstantiationException`,
    );
  }

  /** Tries the ways of turning a value into a type, in Grails' order. */
  *convert(type: GroovyClass, value: Value): Task<Value> {
    if (value === null || (isInstance(value, type) && !type.isPrimitive)) return value;
    const loaded = yield* this.load(type, value);
    if (loaded !== null) return loaded;
    if (this.binder.isOpaqueNumber(value) && (type.isEnum || type === types.Date))
      throw this.groovy.error(types.IllegalArgumentException, `A JSON number is no ${type.simpleName}`);
    const converter = yield* this.binder.converters.find(type, value);
    if (converter) return yield* converter.convert(value, type, this);
    if (!isInstance(value, type)) this.step(`convert to ${type.simpleName}`);
    const converted = yield* this.binder.conversionService.convert(value, type);
    if (converted !== undefined) return converted;
    if (type.isPrimitive || type.componentType) return value;
    if (!(value instanceof GroovyMap)) return yield* this.construct(type, [value]);
    const object = yield* this.instantiate(type);
    yield* this.bindInside(object, value);
    return object;
  }
}

/** The id that a value names: itself, or its `id` entry. */
export function* identifierIn(value: Value, groovy: Groovy): Task<Value> {
  const id = value instanceof GroovyMap ? (value.getText('id') ?? null) : value;
  if (isInstance(id, types.CharSequence) || (isNumber(id) && id === value)) return yield* groovy.text(id);
  return id === value ? null : id;
}
