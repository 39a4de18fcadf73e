import { BigDecimal, type Rounding } from '../../model/big-decimal.ts';
import { addConstants } from '../../model/define.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { EnumConstant } from '../../model/instance.ts';
import { BigInteger, convertNumber, decimalValue, GroovyDouble } from '../../model/numbers.ts';
import { libraryClass } from '../../model/registry.ts';
import { types } from '../../model/types.ts';
import { GroovyObject, type Value } from '../../model/value.ts';
import { implement, implementStatics, libraryEnum } from '../implement.ts';
import {
  ADDITION,
  bounded,
  calculate,
  checkDivisor,
  compareNumbers,
  negate,
  power,
  REMAINDER,
  SUBTRACTION,
} from './arithmetic.ts';
import { parseNumber } from './parsing.ts';

// In the order of BigDecimal's old ROUND_ constants.
const ROUNDINGS = [
  'UP',
  'DOWN',
  'CEILING',
  'FLOOR',
  'HALF_UP',
  'HALF_DOWN',
  'HALF_EVEN',
  'UNNECESSARY',
] as const;
type Mode = (typeof ROUNDINGS)[number];

libraryEnum('java.math.RoundingMode', ROUNDINGS);
const contextClass = libraryClass('java.math.MathContext');

class MathContext extends GroovyObject {
  readonly type = contextClass;

  constructor(
    readonly precision: number,
    readonly mode: Mode,
  ) {
    super();
  }
}

declare module '../../model/signature.ts' {
  interface NativeTypes {
    MathContext: MathContext;
    RoundingMode: EnumConstant;
  }
}

export function modeOf(mode: EnumConstant | number | undefined): Mode {
  return ROUNDINGS[mode instanceof EnumConstant ? mode.ordinal : (mode ?? -1)] ?? 'UNNECESSARY';
}

export function rounded(mode: Mode, round: (rounding: Rounding) => BigDecimal, groovy: Groovy): BigDecimal {
  if (mode !== 'UNNECESSARY') return bounded(round(mode), groovy);
  if (round('UP').compare(round('DOWN')) === 0) return bounded(round('DOWN'), groovy);
  throw groovy.error(types.ArithmeticException, 'Rounding necessary');
}

function within(context: MathContext | undefined, number: BigDecimal, groovy: Groovy): BigDecimal {
  return context
    ? rounded(context.mode, (rounding) => number.round(context.precision, rounding), groovy)
    : bounded(number, groovy);
}

function divideToScale(
  self: BigDecimal,
  divisor: BigDecimal,
  scale: number,
  mode: Mode,
  groovy: Groovy,
): BigDecimal {
  if (divisor.signum === 0) throw groovy.error(types.ArithmeticException, '/ by zero');
  return rounded(mode, (rounding) => self.divide(divisor, scale, rounding), groovy);
}

/** The exact value of a double, with all its binary noise. */
export function exactDecimal(value: number): BigDecimal {
  let scaled = value;
  let halvings = 0;
  for (; !Number.isInteger(scaled); halvings++) scaled *= 2;
  return new BigDecimal(BigInt(scaled) * 5n ** BigInt(halvings), halvings);
}

function finite(value: number, groovy: Groovy): number {
  if (Number.isFinite(value)) return value;
  throw groovy.error(types.NumberFormatException, 'Infinite or NaN');
}

function movePoint({ unscaled, scale }: BigDecimal, left: number): BigDecimal {
  return new BigDecimal(unscaled, scale + left).setScale(Math.max(scale + left, 0), 'DOWN');
}

function exactly(self: BigDecimal | BigInteger, type: GroovyClass, groovy: Groovy): Value {
  const result = convertNumber(self, type) ?? 0;
  if (compareNumbers(result, self) === 0) return result;
  throw groovy.error(
    types.ArithmeticException,
    decimalValue(self).stripZeros().scale > 0 ? 'Rounding necessary' : 'Overflow',
  );
}

implement<BigDecimal>(types.BigDecimal)({
  'add(BigDecimal, MathContext?)': (self, [other, context], groovy) =>
    within(context, self.add(other), groovy),
  'subtract(BigDecimal, MathContext?)': (self, [other, context], groovy) =>
    within(context, self.subtract(other), groovy),
  'multiply(BigDecimal, MathContext)': (self, [other, context], groovy) =>
    within(context, self.multiply(other), groovy),
  'divide(BigDecimal, MathContext?)': (self, [divisor, context], groovy) => {
    checkDivisor(self, divisor, groovy);
    if (context?.precision)
      return rounded(
        context.mode,
        (rounding) => self.divideToPrecision(divisor, context.precision, rounding),
        groovy,
      );
    const exact = self.divideExactly(divisor);
    if (exact) return bounded(exact, groovy);
    throw groovy.error(
      types.ArithmeticException,
      'Non-terminating decimal expansion; no exact representable decimal result.',
    );
  },
  'divide(BigDecimal, RoundingMode)': (self, [divisor, mode], groovy) =>
    divideToScale(self, divisor, self.scale, modeOf(mode), groovy),
  'divide(BigDecimal, int)': (self, [divisor, mode], groovy) =>
    divideToScale(self, divisor, self.scale, modeOf(mode), groovy),
  'divide(BigDecimal, int, RoundingMode)': (self, [divisor, scale, mode], groovy) =>
    divideToScale(self, divisor, scale, modeOf(mode), groovy),
  'divide(BigDecimal, int, int)': (self, [divisor, scale, mode], groovy) =>
    divideToScale(self, divisor, scale, modeOf(mode), groovy),
  'setScale(int, RoundingMode?)': (self, [scale, mode], groovy) =>
    rounded(modeOf(mode), (rounding) => self.setScale(scale, rounding), groovy),
  'setScale(int, int)': (self, [scale, mode], groovy) =>
    rounded(modeOf(mode), (rounding) => self.setScale(scale, rounding), groovy),
  'round(MathContext)': (self, [context], groovy) => within(context, self, groovy),
  'round(int?)': (self, [places = 0]) => self.setScale(places, 'HALF_UP'),
  'trunc(int?)': (self, [places = 0]) => self.setScale(places, 'DOWN'),
  'scale|getScale()': (self) => self.scale,
  'precision()': (self) => self.precision,
  'unscaledValue()': (self) => new BigInteger(self.unscaled),
  'stripTrailingZeros()': (self) => self.stripZeros(),
  'toPlainString()': (self) => self.toPlainString(),
  'movePointLeft(int)': (self, [places]) => movePoint(self, places),
  'movePointRight(int)': (self, [places]) => movePoint(self, -places),
});

implement<BigDecimal | BigInteger>(
  types.BigDecimal,
  types.BigInteger,
)({
  'negate()': negate,
  'signum()': (self) => compareNumbers(self, 0),
  'pow(int)': (self, [exponent], groovy) => {
    if (exponent < 0)
      throw groovy.error(
        types.ArithmeticException,
        self instanceof BigInteger ? 'Negative exponent' : 'Invalid operation',
      );
    return power(self, exponent, groovy);
  },
  'max(Number)': (self, [other]) =>
    compareNumbers(self, other) >= 0 ? self : (convertNumber(other, self.type) ?? null),
  'min(Number)': (self, [other]) =>
    compareNumbers(self, other) <= 0 ? self : (convertNumber(other, self.type) ?? null),
  'remainder(Number)': (self, [divisor], groovy) => {
    checkDivisor(self, divisor, groovy, false);
    return calculate(REMAINDER, self, divisor, groovy);
  },
  'intValueExact()': (self, _, groovy) => exactly(self, types.Integer, groovy),
  'longValueExact()': (self, _, groovy) => exactly(self, types.Long, groovy),
});

function gcd(left: bigint, right: bigint): bigint {
  let [a, b] = [left, right];
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

implement<BigInteger>(types.BigInteger)({
  'add(BigInteger)': (self, [other], groovy) => calculate(ADDITION, self, other, groovy),
  'subtract(BigInteger)': (self, [other], groovy) => calculate(SUBTRACTION, self, other, groovy),
  'divide(BigInteger)': (self, args, groovy) => groovy.dispatch(self, 'intdiv', args),
  'gcd(BigInteger)': (self, [other]) => new BigInteger(gcd(self.value, other.value)),
  'toString(int)': (self, [radix]) => self.value.toString(radix < 2 || radix > 36 ? 10 : radix),
});

implementStatics(types.BigDecimal)({
  'new|valueOf(long)': (_, [value]) => new BigDecimal(value, 0),
  'new(BigInteger, int?)': (_, [{ value }, scale = 0]) => new BigDecimal(value, scale),
  'new(double)': (_, [value], groovy) => exactDecimal(finite(value, groovy)),
  'new(String, MathContext)': (_, [text, context], groovy) =>
    within(context, decimalValue(parseNumber(text, types.BigDecimal, groovy)), groovy),
  'valueOf(long, int)': (_, [value, scale]) => new BigDecimal(value, scale),
  'valueOf(double)': (_, [value], groovy) => decimalValue(new GroovyDouble(finite(value, groovy))),
});

implementStatics(types.BigInteger)({
  'valueOf(long)': (_, [value]) => new BigInteger(value),
  'new(String, int)': (_, [text, radix], groovy) => parseNumber(text, types.BigInteger, groovy, radix),
});

for (const [name, value] of Object.entries({ ZERO: 0n, ONE: 1n, TEN: 10n })) {
  types.BigDecimal.constants.set(name, new BigDecimal(value, 0));
  types.BigInteger.constants.set(name, new BigInteger(value));
}
for (const [ordinal, name] of ROUNDINGS.entries()) types.BigDecimal.constants.set(`ROUND_${name}`, ordinal);

implementStatics(contextClass)({
  'new(int, RoundingMode?)': (_, [precision, mode]) =>
    new MathContext(precision, mode ? modeOf(mode) : 'HALF_UP'),
});
implement<MathContext>(contextClass)({ 'getPrecision()': (self) => self.precision });
addConstants(contextClass, {
  UNLIMITED: new MathContext(0, 'HALF_UP'),
  DECIMAL32: new MathContext(7, 'HALF_EVEN'),
  DECIMAL64: new MathContext(16, 'HALF_EVEN'),
  DECIMAL128: new MathContext(34, 'HALF_EVEN'),
});
