import {
  defaultValueOf,
  GroovyArray,
  GroovyMap,
  intValue,
  isInstance,
  isNumber,
  types,
  type GroovyClass,
  type Task,
  type Value,
} from '../groovy/index.ts';
import { itemsOf } from '../validation/index.ts';
import { PRIMITIVE_TYPES } from './primitive-types.ts';
import { identifierIn, type Slot } from './slot.ts';

export interface IndexedName {
  readonly name: string;
  readonly index: string;
}

/** Reads `lines[3]`, `colours[hall]` and `colours['hall']`. */
export function parseIndexedName(parameter: string): IndexedName | undefined {
  const [, name, index] = /^(.*)\[\s*(\S*)\s*\]\s*$/.exec(parameter) ?? [];
  if (name === undefined || index === undefined) return undefined;
  return { name, index: index.replace(/^(['"])(.+)\1$/, '$2') };
}

/** Binds one element of an array, a list, a set or a map. Its value is neither trimmed nor made null. */
export class IndexedBinding {
  private readonly limit: number;

  constructor(
    private readonly slot: Slot,
    private readonly index: string,
    private readonly value: Value,
  ) {
    this.limit = slot.binder.autoGrowLimit;
  }

  /** Gives the id that a set could not find, which is an error of the property. */
  *bind(): Task<Value> {
    const { slot } = this;
    const { elementType } = slot;
    slot.trail.step(`element ${this.index} of ${slot.property.name}`);
    const id = yield* identifierIn(this.value, slot.groovy);
    const hasId = id !== null && !(id === '' && slot.binder.profile.emptyIdIsAbsent);
    if (hasId && elementType && slot.binder.entityOf(elementType)) {
      if (slot.is(types.Set)) return (yield* this.bindMemberOfSet(elementType, id)) ? null : id;
      if (slot.is(types.Collection)) yield* this.bindListedObject(elementType, id);
      else if (slot.is(types.Map)) yield* this.bindMappedObject(elementType, id);
    } else if (slot.property.type.componentType) {
      yield* this.bindArrayElement(slot.property.type.componentType);
    } else if (slot.is(types.Collection)) {
      yield* this.bindCollectionElement();
    } else if (slot.is(types.Map)) {
      yield* this.bindMapEntry();
    }
    if (slot.trail.event === null) slot.trail.skip('the property takes no index');
    return null;
  }

  private *bindMemberOfSet(type: GroovyClass, id: Value): Task<boolean> {
    const { slot } = this;
    const set = yield* slot.collection();
    let member: Value = null;
    for (const candidate of yield* slot.groovy.elementsOf(set)) {
      if (yield* slot.groovy.equals(yield* slot.groovy.getProperty(candidate, 'id'), id))
        member ??= candidate;
    }
    if (member === null && id !== 'null') {
      member = yield* slot.load(type, id);
      if (member !== null) yield* this.addAt(set, member);
    }
    yield* slot.bindInside(member, this.value);
    return member !== null;
  }

  private *bindListedObject(type: GroovyClass, id: Value): Task<void> {
    const { slot } = this;
    const list = yield* slot.collection();
    const position = yield* this.position();
    if (id === 'null') {
      slot.step("the id 'null' removes the element");
      const element =
        position < (yield* this.sizeOf(list)) ? yield* slot.groovy.invoke(list, 'getAt', [position]) : null;
      if (element !== null) yield* slot.change(list, 'remove', element);
      return;
    }
    const object = yield* slot.load(type, id);
    yield* this.addAt(list, object);
    yield* slot.bindInside(object, this.value);
  }

  private *bindMappedObject(type: GroovyClass, id: Value): Task<void> {
    const { slot } = this;
    const map = id === 'null' ? yield* slot.read() : yield* this.map();
    const object = id === 'null' ? null : yield* slot.load(type, id);
    if (object === null) {
      if (map !== null) yield* slot.change(map, 'remove', this.index);
    } else if (yield* this.hasRoom(map)) {
      yield* slot.change(map, 'put', this.index, object);
      yield* slot.bindInside(object, this.value);
    }
  }

  private *bindArrayElement(componentType: GroovyClass): Task<void> {
    const { slot } = this;
    const position = yield* this.position();
    let array = yield* slot.read();
    const items = itemsOf(array) ?? [];
    if (position >= items.length) {
      if (position >= this.limit) return this.refuseGrowth();
      const added = Array<Value>(position + 1 - items.length).fill(defaultValueOf(componentType));
      array = new GroovyArray(componentType, [...items, ...added]);
      yield* slot.write(array);
    }
    yield* slot.change(array, 'putAt', position, yield* slot.convert(componentType, this.value));
  }

  private *bindCollectionElement(): Task<void> {
    const { slot, value } = this;
    const position = yield* this.position();
    const collection = yield* slot.collection();
    if (slot.is(types.Set)) slot.step('a set has no index');
    const existing = slot.is(types.Set) ? null : yield* slot.groovy.invoke(collection, 'getAt', [position]);
    if (existing === null && value === null) throw slot.groovy.error(types.NullPointerException, null);
    if (existing === null && !this.isConvertible())
      return slot.trail.skip('an element of this type is not converted');
    if (existing === null) return yield* this.addAt(collection, yield* this.newElement());
    if (value instanceof GroovyMap) yield* slot.bindInside(existing, value);
    else if (value === null) yield* this.addAt(collection, null);
    else slot.trail.skip('the list already has an element there');
  }

  private isConvertible(): boolean {
    const { value, slot } = this;
    const type = slot.elementType;
    if (slot.binder.profile.convertsAnyElement || !type || isInstance(value, type)) return true;
    const isBasic = type === types.String || PRIMITIVE_TYPES.some((primitive) => primitive.boxed === type);
    return isBasic || value instanceof GroovyMap || (type.isEnum && typeof value === 'string');
  }

  private *newElement(): Task<Value> {
    const { slot, value } = this;
    const type = slot.elementType;
    if (!type || isInstance(value, type)) return value;
    if (type.isEnum && typeof value === 'string') {
      const constants = yield* slot.groovy.elementsOf(yield* slot.groovy.invoke(type, 'values'));
      for (const constant of constants)
        if ((yield* slot.groovy.invoke(constant, 'name')) === value) return constant;
      slot.step(`no such ${type.simpleName}, so null`);
      return null;
    }
    if (!(value instanceof GroovyMap) || slot.binder.profile.makesElementsBy === 'reflection') {
      return yield* slot.convert(type, value);
    }
    const element = yield* slot.construct(type, []);
    yield* slot.bindInside(element, value);
    return element;
  }

  private *bindMapEntry(): Task<void> {
    const { slot, value } = this;
    const map = yield* this.map();
    if (!(yield* this.hasRoom(map))) return;
    const type = slot.elementType;
    const made =
      type && (yield* value instanceof GroovyMap ? slot.construct(type, [value]) : slot.convert(type, value));
    yield* slot.change(map, 'put', this.index, made === undefined ? value : made);
  }

  private *addAt(collection: Value, element: Value): Task<void> {
    const { slot, limit } = this;
    const position = yield* this.position();
    const size = yield* this.sizeOf(collection);
    if (isInstance(collection, types.Set)) {
      if (size < limit) yield* slot.change(collection, 'add', element);
      else this.refuseGrowth();
    } else if (position < limit || position < size) {
      if (position > size) slot.step('grow the list, with null in the gap');
      yield* slot.change(collection, 'putAt', position, element);
    } else {
      this.refuseGrowth();
    }
    yield* slot.linkToOwner(element);
  }

  private *map(): Task<Value> {
    if ((yield* this.slot.read()) === null) yield* this.slot.write(new GroovyMap());
    return yield* this.slot.read();
  }

  private *hasRoom(map: Value): Task<boolean> {
    if ((yield* this.sizeOf(map)) < this.limit) return true;
    const hasKey = (yield* this.slot.groovy.invoke(map, 'containsKey', [this.index])) === true;
    if (!hasKey) this.refuseGrowth();
    return hasKey;
  }

  private refuseGrowth(): void {
    this.slot.trail.skip(`a collection grows only to ${this.limit} elements`);
  }

  private *position(): Task<number> {
    return toInt(yield* this.slot.groovy.invoke(types.Integer, 'parseInt', [this.index]));
  }

  private *sizeOf(container: Value): Task<number> {
    return toInt(yield* this.slot.groovy.invoke(container, 'size'));
  }
}

function toInt(value: Value): number {
  return isNumber(value) ? intValue(value) : 0;
}
