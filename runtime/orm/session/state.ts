import {
  BigDecimal,
  bytesOf,
  GroovyArray,
  GroovyCharacter,
  GroovyDate,
  Instance,
  isNumber,
  type Groovy,
  type Value,
} from '../../groovy/index.ts';
import type { Entity, Property } from '../mapping/model.ts';
import { printValue } from './identifiers.ts';

/** Hibernate reads and writes fields, so no getter or setter runs. */
export function stateOf(object: Instance, { properties }: Entity): Value[] {
  return properties.map(({ name }) => object.getField(name));
}

export function assignState(object: Instance, { properties }: Entity, state: readonly Value[]): void {
  properties.forEach(({ name }, index) => object.setField(name, state[index] ?? null));
}

/** A snapshot, which later changes inside a date, an array or an embedded value leave alone. */
export function copyState(state: readonly Value[], { properties }: Entity): Value[] {
  return properties.map((property, index) => copyValue(state[index] ?? null, property));
}

export function copyValue(value: Value, property: Property): Value {
  if (value instanceof GroovyDate) return new GroovyDate(value.time, value.type);
  if (value instanceof GroovyArray) return new GroovyArray(value.componentType, [...value.items]);
  if (property.kind !== 'embedded' || !(value instanceof Instance)) return value;
  const copy = new Instance(value.type);
  for (const [name, field] of value.fields) copy.setField(name, field);
  for (const part of property.parts) copy.setField(part.name, copyValue(value.getField(part.name), part));
  return copy;
}

/** Whether two plain values would make the same column. */
export function isSameValue(left: Value, right: Value, groovy: Groovy): boolean {
  if (left === right) return true;
  if (left === null || right === null || typeof left !== 'object' || typeof right !== 'object') return false;
  if (left instanceof BigDecimal && right instanceof BigDecimal) return left.compare(right) === 0;
  if (left instanceof GroovyDate && right instanceof GroovyDate) return left.time === right.time;
  if (left instanceof GroovyArray && right instanceof GroovyArray)
    return bytesOf(left).join() === bytesOf(right).join();
  const isImmutable =
    isNumber(left) || left instanceof GroovyCharacter || /^java\.(time|util\.UUID)/.test(left.type.name);
  return isImmutable && printValue(left, groovy) === printValue(right, groovy);
}

/** Compares without asking the database: associations by identity, embedded values part by part. */
export function isSameProperty(left: Value, right: Value, property: Property, groovy: Groovy): boolean {
  if (property.kind !== 'embedded' || !(left instanceof Instance && right instanceof Instance)) {
    return isSameValue(left, right, groovy);
  }
  return property.parts.every((part) =>
    isSameProperty(left.getField(part.name), right.getField(part.name), part, groovy),
  );
}
