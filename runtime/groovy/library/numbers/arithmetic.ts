import { BigDecimal } from '../../model/big-decimal.ts';
import { classOf } from '../../model/class-of.ts';
import type { Groovy } from '../../model/groovy.ts';
import { LimitReached, LIMITS } from '../../model/limits.ts';
import {
  BigInteger,
  convertNumber,
  decimalValue,
  doubleValue,
  GroovyDouble,
  type GroovyNumber,
  intValue,
  isIntegral,
  narrowest,
  wholeValue,
} from '../../model/numbers.ts';
import { types } from '../../model/types.ts';

/** Groovy computes in the widest of these that either operand has. */
type Domain = 'int' | 'long' | 'big' | 'decimal' | 'floating';

export type WholeOperation = (left: bigint, right: bigint) => bigint;

export interface Arithmetic {
  readonly whole: WholeOperation;
  readonly decimal?: (left: BigDecimal, right: BigDecimal) => BigDecimal;
  readonly floating?: (left: number, right: number) => number;
}

const DIVISION_EXTRA_PRECISION = 10;
const DIVISION_MINIMUM_SCALE = 10;

function domainOf(left: GroovyNumber, right: GroovyNumber): Domain {
  if (left instanceof GroovyDouble || right instanceof GroovyDouble) return 'floating';
  if (left instanceof BigDecimal || right instanceof BigDecimal) return 'decimal';
  if (left instanceof BigInteger || right instanceof BigInteger) return 'big';
  return typeof left === 'bigint' || typeof right === 'bigint' ? 'long' : 'int';
}

export function calculate(
  arithmetic: Arithmetic,
  left: GroovyNumber,
  right: GroovyNumber,
  groovy: Groovy,
): GroovyNumber {
  const domain = domainOf(left, right);
  if (domain === 'floating' || domain === 'decimal') {
    const { floating, decimal } = arithmetic;
    if (!floating || !decimal) {
      const message = `Cannot use this operation on this number type: ${classOf(left).name} with value: ${String(left)}`;
      throw groovy.error(types.UnsupportedOperationException, message);
    }
    if (domain === 'floating') return new GroovyDouble(floating(doubleValue(left), doubleValue(right)));
    return bounded(decimal(decimalValue(left), decimalValue(right)), groovy);
  }
  const result = arithmetic.whole(wholeValue(left), wholeValue(right));
  if (domain === 'big') return bounded(new BigInteger(result), groovy);
  return domain === 'long' ? BigInt.asIntN(64, result) : Number(BigInt.asIntN(32, result));
}

/** Pays for a large number, and refuses a huge one. */
export function bounded<T extends BigInteger | BigDecimal>(number: T, groovy: Groovy): T {
  const whole = number instanceof BigInteger ? number.value : number.unscaled;
  groovy.spend(4);
  if (BigInt.asIntN(128, whole) === whole) return number;
  const digits = whole.toString(16).length * Math.log10(16);
  if (digits > LIMITS.digits) throw LimitReached.digits();
  groovy.spend(Math.ceil(digits / 4));
  return number;
}

export const ADDITION: Arithmetic = {
  whole: (a, b) => a + b,
  decimal: (a, b) => a.add(b),
  floating: (a, b) => a + b,
};
export const SUBTRACTION: Arithmetic = {
  whole: (a, b) => a - b,
  decimal: (a, b) => a.subtract(b),
  floating: (a, b) => a - b,
};
export const MULTIPLICATION: Arithmetic = {
  whole: (a, b) => a * b,
  decimal: (a, b) => a.multiply(b),
  floating: (a, b) => a * b,
};
export const REMAINDER: Arithmetic = {
  whole: (a, b) => a % b,
  decimal: (a, b) => a.remainder(b),
  floating: (a, b) => a % b,
};

export function checkDivisor(left: GroovyNumber, right: GroovyNumber, groovy: Groovy, isExact = true): void {
  const domain = domainOf(left, right);
  if (domain === 'floating' || decimalValue(right).signum !== 0) return;
  if (!isExact && domain !== 'decimal')
    throw groovy.error(
      types.ArithmeticException,
      domain === 'big' ? 'BigInteger divide by zero' : '/ by zero',
    );
  throw groovy.error(
    types.ArithmeticException,
    decimalValue(left).signum === 0 ? 'Division undefined' : 'Division by zero',
  );
}

/** Whole numbers divide as BigDecimals, and an endless quotient is cut to at least ten places. */
export function divide(left: GroovyNumber, right: GroovyNumber, groovy: Groovy): GroovyNumber {
  if (domainOf(left, right) === 'floating') return new GroovyDouble(doubleValue(left) / doubleValue(right));
  checkDivisor(left, right, groovy);
  const [dividend, divisor] = [decimalValue(left), decimalValue(right)];
  const precision = Math.max(dividend.precision, divisor.precision) + DIVISION_EXTRA_PRECISION;
  groovy.spend(4 * precision);
  const exact = dividend.divideExactly(divisor);
  if (exact) return bounded(exact, groovy);
  const rounded = dividend.divideToPrecision(divisor, precision, 'HALF_UP');
  const scale = Math.max(dividend.scale, divisor.scale, DIVISION_MINIMUM_SCALE);
  return rounded.scale > scale ? rounded.setScale(scale, 'HALF_UP') : rounded;
}

export function power(base: GroovyNumber, exponent: GroovyNumber, groovy: Groovy): GroovyNumber {
  if (typeof exponent === 'number' && exponent >= 0 && !(base instanceof GroovyDouble)) {
    const { unscaled, scale } = decimalValue(base);
    if (Math.log10(Math.abs(Number(unscaled))) * exponent > LIMITS.digits) throw LimitReached.digits();
    const raised = bounded(new BigDecimal(unscaled ** BigInt(exponent), scale * exponent), groovy);
    if (base instanceof BigDecimal) return raised;
    const fits =
      !(base instanceof BigInteger) &&
      BigInt.asIntN(typeof base === 'bigint' ? 64 : 32, raised.unscaled) === raised.unscaled;
    return !fits
      ? new BigInteger(raised.unscaled)
      : typeof base === 'bigint'
        ? raised.unscaled
        : Number(raised.unscaled);
  }
  const result = raise(doubleValue(base), doubleValue(exponent));
  return Number.isInteger(result) && Math.abs(result) < 2 ** 63
    ? narrowest(BigInt(result))
    : new GroovyDouble(result);
}

/** JavaScript's `**` is off in the last digit for many negative whole exponents, where Java's is not. */
export function raise(base: number, exponent: number): number {
  const inverse = Number.isInteger(exponent) && exponent < 0 ? base ** -exponent : NaN;
  return Number.isSafeInteger(inverse) ? 1 / inverse : base ** exponent;
}

export function shift(
  operator: '<<' | '>>' | '>>>',
  number: GroovyNumber,
  amount: GroovyNumber,
  groovy: Groovy,
): GroovyNumber {
  if (!isIntegral(amount)) {
    const message = `Shift distance must be an integral type, but ${String(amount)} (${classOf(amount).name}) was supplied`;
    throw groovy.error(types.UnsupportedOperationException, message);
  }
  const distance = intValue(amount);
  const domain = domainOf(number, 0);
  if (domain === 'big' && Math.abs(distance) > 4 * LIMITS.digits) throw LimitReached.digits();
  const width = domain === 'long' ? 64 : 32;
  const bits = BigInt(domain === 'big' ? distance : distance & (width - 1));
  const whole: WholeOperation = (value) =>
    operator === '<<' ? value << bits : (operator === '>>' ? value : BigInt.asUintN(width, value)) >> bits;
  return calculate({ whole }, number, 0, groovy);
}

export function negate(number: GroovyNumber): GroovyNumber {
  if (number instanceof GroovyDouble) return new GroovyDouble(-number.value, number.type);
  if (number instanceof BigDecimal) return number.negate();
  return convertNumber(new BigInteger(-wholeValue(number)), classOf(number)) ?? number;
}

export function compareNumbers(left: GroovyNumber, right: GroovyNumber): number {
  const domain = domainOf(left, right);
  if (domain === 'decimal') return decimalValue(left).compare(decimalValue(right));
  const [first, second] =
    domain === 'floating' ? [doubleValue(left), doubleValue(right)] : [wholeValue(left), wholeValue(right)];
  if (first < second || first > second) return first < second ? -1 : 1;
  // Java puts -0.0 before 0.0, and NaN after everything.
  const rank = (value: number | bigint): number => (Number.isNaN(value) ? 1 : Object.is(value, -0) ? -1 : 0);
  return Math.sign(rank(first) - rank(second));
}
