import { BigDecimal } from '../../model/big-decimal.ts';
import { GroovyArray, GroovyCollection, GroovySet } from '../../model/collections.ts';
import type { Groovy } from '../../model/groovy.ts';
import { hashOfPrimitive } from '../../model/key-table.ts';
import { GroovyMap } from '../../model/map.ts';
import { BigInteger, type GroovyDouble, intValue, isNumber, SmallInteger } from '../../model/numbers.ts';
import { andThen, type Eventually, settle, type Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import { GroovyObject, type Value } from '../../model/value.ts';
import { isContainerFacade, iterate } from './iteration.ts';

/** Java's `hashCode`. */
export function hashOf(value: Value, groovy: Groovy): Eventually<number> {
  return andThen(
    keyHash(value, groovy),
    (hash) => hash ?? (value instanceof GroovyObject ? groovy.identityHash(value) : 0),
  );
}

/** Gives `null` for an object that has only its identity. */
export function keyHash(value: Value, groovy: Groovy): Eventually<number | null> {
  if (value === null || typeof value !== 'object') return hashOfPrimitive(value);
  if (isNumber(value)) return hashOfNumber(value);
  if (value instanceof GroovyArray) return null;
  if (value instanceof GroovyCollection || value instanceof GroovyMap) return hashOfContent(value, groovy);
  if (!isContainerFacade(value) && !groovy.overrides(value, 'hashCode')) return null;
  return andThen(groovy.dispatch(value, 'hashCode'), (hash) => (isNumber(hash) ? intValue(hash) : 0));
}

export function* hashOfContent(container: Value, groovy: Groovy): Task<number> {
  const isOrdered = !(container instanceof GroovySet || container instanceof GroovyMap);
  let hash = Number(isOrdered);
  for (const item of yield* iterate(container, groovy)) {
    hash = (Math.imul(hash, isOrdered ? 31 : 1) + (yield* settle(hashOf(item, groovy)))) | 0;
  }
  return hash;
}

function hashOfNumber(number: SmallInteger | BigInteger | BigDecimal | GroovyDouble): number {
  if (number instanceof SmallInteger) return number.value;
  if (number instanceof BigInteger) return hashOfMagnitude(number.value);
  if (number instanceof BigDecimal)
    return (Math.imul(31, hashOfMagnitude(number.unscaled)) + number.scale) | 0;
  const bits = new DataView(new ArrayBuffer(8));
  if (number.type === types.Float) bits.setFloat32(0, number.value);
  else bits.setFloat64(0, number.value);
  return bits.getInt32(0) ^ bits.getInt32(4);
}

function hashOfMagnitude(value: bigint): number {
  if (value < 0n) return -hashOfMagnitude(-value) | 0;
  const hex = value.toString(16);
  const words = hex.padStart(Math.ceil(hex.length / 8) * 8, '0').match(/.{8}/g) ?? [];
  return words.reduce((hash, word) => (Math.imul(hash, 31) + parseInt(word, 16)) | 0, 0);
}
