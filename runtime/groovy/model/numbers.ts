import { BigDecimal } from './big-decimal.ts';
import type { GroovyClass } from './groovy-class.ts';
import { types } from './types.ts';
import { GroovyObject, type Value } from './value.ts';

/** A Double, or a Float. */
export class GroovyDouble extends GroovyObject {
  constructor(
    readonly value: number,
    readonly type: GroovyClass = types.Double,
  ) {
    super();
  }

  static float(value: number): GroovyDouble {
    return new GroovyDouble(Math.fround(value), types.Float);
  }

  /** Java's notation: plain from 0.001 to 10,000,000, and scientific outside. */
  override toString(): string {
    const { value } = this;
    if (!Number.isFinite(value)) return String(value);
    if (value === 0) return Object.is(value, -0) ? '-0.0' : '0.0';
    const shortest = this.type === types.Float ? shortestFloat(value) : value;
    const withPoint = (digits: string): string => (digits.includes('.') ? digits : `${digits}.0`);
    if (Math.abs(shortest) >= 1e-3 && Math.abs(shortest) < 1e7) return withPoint(String(shortest));
    const [digits = '', exponent] = shortest.toExponential().split('e');
    return `${withPoint(digits)}E${Number(exponent)}`;
  }
}

function shortestFloat(value: number): number {
  for (let digits = 1; digits < 9; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) return candidate;
  }
  return Number(value.toPrecision(9));
}

/** A Short or a Byte. */
export class SmallInteger extends GroovyObject {
  private constructor(
    readonly value: number,
    readonly type: GroovyClass,
  ) {
    super();
  }

  static byte(value: number): SmallInteger {
    return new SmallInteger((value << 24) >> 24, types.Byte);
  }

  static short(value: number): SmallInteger {
    return new SmallInteger((value << 16) >> 16, types.Short);
  }

  override toString(): string {
    return String(this.value);
  }
}

export class BigInteger extends GroovyObject {
  constructor(readonly value: bigint) {
    super();
  }

  get type(): GroovyClass {
    return types.BigInteger;
  }

  override toString(): string {
    return String(this.value);
  }
}

export type GroovyNumber = number | bigint | SmallInteger | BigInteger | BigDecimal | GroovyDouble;

export function isNumber(value: Value | undefined): value is GroovyNumber {
  return isIntegral(value) || value instanceof BigDecimal || value instanceof GroovyDouble;
}

export function isIntegral(value: Value | undefined): value is number | bigint | SmallInteger | BigInteger {
  if (typeof value !== 'object') return typeof value === 'number' || typeof value === 'bigint';
  return value instanceof BigInteger || value instanceof SmallInteger;
}

export function doubleValue(number: GroovyNumber): number {
  if (typeof number !== 'object') return Number(number);
  return number instanceof BigDecimal ? Number(number.toString()) : Number(number.value);
}

/** The whole part, of any size. */
export function wholeValue(number: GroovyNumber): bigint {
  if (typeof number !== 'object') return BigInt(number);
  if (number instanceof BigDecimal) return number.setScale(0, 'DOWN').unscaled;
  if (!(number instanceof GroovyDouble)) return BigInt(number.value);
  return Number.isFinite(number.value) ? BigInt(Math.trunc(number.value)) : longValue(number);
}

/** Narrows as Java does: a whole number wraps, and a floating one sticks at the end of the range. */
export function longValue(number: GroovyNumber): bigint {
  if (!(number instanceof GroovyDouble)) return BigInt.asIntN(64, wholeValue(number));
  if (Number.isNaN(number.value)) return 0n;
  if (number.value >= 2 ** 63) return 2n ** 63n - 1n;
  return BigInt(Math.trunc(Math.max(number.value, -(2 ** 63))));
}

export function intValue(number: GroovyNumber): number {
  if (typeof number === 'number') return number;
  if (number instanceof GroovyDouble) return Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, number.value)) | 0;
  return Number(BigInt.asIntN(32, wholeValue(number)));
}

/** A floating number must be finite. */
export function decimalValue(number: GroovyNumber): BigDecimal {
  if (number instanceof BigDecimal) return number;
  if (number instanceof GroovyDouble) return BigDecimal.of(number.toString());
  return new BigDecimal(wholeValue(number), 0);
}

/** Converts to a numeric class or primitive, and gives `undefined` for any other type. */
export function convertNumber(number: GroovyNumber, type: GroovyClass): GroovyNumber | undefined {
  switch (type.boxed) {
    case types.Integer:
      return intValue(number);
    case types.Long:
      return longValue(number);
    case types.Short:
      return SmallInteger.short(intValue(number));
    case types.Byte:
      return SmallInteger.byte(intValue(number));
    case types.Double:
      return new GroovyDouble(doubleValue(number));
    case types.Float:
      return GroovyDouble.float(doubleValue(number));
    case types.BigInteger:
      return new BigInteger(wholeValue(number));
    case types.BigDecimal:
      return decimalValue(number);
    default:
      return undefined;
  }
}

/** The smallest of Integer, Long and BigInteger that holds the number. */
export function narrowest(whole: bigint): GroovyNumber {
  if (BigInt.asIntN(32, whole) === whole) return Number(whole);
  return BigInt.asIntN(64, whole) === whole ? whole : new BigInteger(whole);
}
