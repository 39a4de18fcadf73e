import { classOf } from '../../model/class-of.ts';
import type { Closure } from '../../model/closure.ts';
import { addBehaviour, addConstants } from '../../model/define.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { nativeMethods } from '../../model/native-method.ts';
import {
  BigInteger,
  convertNumber,
  GroovyDouble,
  type GroovyNumber,
  intValue,
  isIntegral,
  isNumber,
  longValue,
  SmallInteger,
} from '../../model/numbers.ts';
import type { Eventually, Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { implement, implementStatics } from '../implement.ts';
import { castValue } from '../objects/casts.ts';
import { asNumber } from '../objects/equality.ts';
import {
  ADDITION,
  type Arithmetic,
  calculate,
  checkDivisor,
  compareNumbers,
  divide,
  MULTIPLICATION,
  negate,
  power,
  REMAINDER,
  shift,
  SUBTRACTION,
} from './arithmetic.ts';

function operator(
  arithmetic: Arithmetic,
): (self: GroovyNumber, args: [GroovyNumber], groovy: Groovy) => Value {
  return (self, [other], groovy) => calculate(arithmetic, self, other, groovy);
}

function to(type: GroovyClass): (self: GroovyNumber, args: [], groovy: Groovy) => Eventually<Value> {
  return (self, _, groovy) => castValue(self, type, groovy);
}

export function absolute(number: GroovyNumber): GroovyNumber {
  return compareNumbers(number, 0) < 0 ? negate(number) : number;
}

/** Calls the closure from `start` on, for as long as the order of the counter and `end` allows. */
function* countTo(
  start: GroovyNumber,
  end: GroovyNumber,
  step: GroovyNumber,
  allows: (order: number) => boolean,
  closure: Closure,
  groovy: Groovy,
): Task<null> {
  for (
    let counter = start;
    allows(compareNumbers(counter, end));
    counter = calculate(ADDITION, counter, step, groovy)
  ) {
    yield* groovy.call(closure, [counter]);
  }
  return null;
}

function refuseDirection(method: string, self: GroovyNumber, end: GroovyNumber, groovy: Groovy): never {
  const relation = method === 'upto' ? 'less' : 'greater';
  throw groovy.error(
    types.GroovyRuntimeException,
    `The argument (${String(end)}) to ${method}() cannot be ${relation} than the value (${String(self)}) it's called on.`,
  );
}

implement<GroovyNumber>(types.Number)({
  'plus(Number)': operator(ADDITION),
  'minus(Number)': operator(SUBTRACTION),
  'multiply(Number)': operator(MULTIPLICATION),
  'and(Number)': operator({ whole: (a, b) => a & b }),
  'or(Number)': operator({ whole: (a, b) => a | b }),
  'xor(Number)': operator({ whole: (a, b) => a ^ b }),
  'div(Number)': (self, [other], groovy) => divide(self, other, groovy),
  'power(Number)': (self, [exponent], groovy) => power(self, exponent, groovy),
  'mod(Number)': (self, [other], groovy) => {
    checkDivisor(self, other, groovy, false);
    const isBig =
      (self instanceof BigInteger || other instanceof BigInteger) && isIntegral(self) && isIntegral(other);
    return calculate(isBig ? { whole: (a, b) => ((a % b) + b) % b } : REMAINDER, self, other, groovy);
  },
  'intdiv(Number)': (self, [other], groovy) => {
    checkDivisor(self, other, groovy, false);
    if (isIntegral(self) && isIntegral(other))
      return calculate({ whole: (a, b) => a / b }, self, other, groovy);
    throw groovy.error(
      types.UnsupportedOperationException,
      `Cannot use intdiv() on this number type: ${classOf(self).name} with value: ${String(self)}`,
    );
  },
  'plus(String)': (self, [text]) => String(self) + text,
  'plus(char)': (self, [character], groovy) => calculate(ADDITION, self, character.charCodeAt(0), groovy),
  'minus(char)': (self, [character], groovy) => calculate(SUBTRACTION, self, character.charCodeAt(0), groovy),
  'leftShift(Number)': (self, [distance], groovy) => shift('<<', self, distance, groovy),
  'rightShift(Number)': (self, [distance], groovy) => shift('>>', self, distance, groovy),
  'rightShiftUnsigned(Number)': (self, [distance], groovy) => shift('>>>', self, distance, groovy),
  'bitwiseNegate()': (self, _, groovy) =>
    convertNumber(calculate({ whole: (a) => ~a }, self, 0, groovy), classOf(self)) ?? null,
  'negative|unaryMinus()': negate,
  'positive|unaryPlus()': (self) => self,
  'next()': (self, _, groovy) => calculate(ADDITION, self, 1, groovy),
  'previous()': (self, _, groovy) => calculate(SUBTRACTION, self, 1, groovy),
  'abs()': absolute,
  'compareTo(Number)': (self, [other]) => compareNumbers(self, other),
  'isCase(Object)': (self, [other]) => isNumber(other) && compareNumbers(self, other) === 0,
  'intValue|toInteger()': to(types.Integer),
  'longValue|toLong()': to(types.Long),
  'shortValue()': to(types.Short),
  'byteValue()': to(types.Byte),
  'doubleValue|toDouble()': to(types.Double),
  'floatValue|toFloat()': to(types.Float),
  'toBigInteger()': to(types.BigInteger),
  'toBigDecimal()': to(types.BigDecimal),
  'times(Closure)': function* (self, [closure], groovy) {
    for (let index = 0, end = intValue(self); index < end; index++) yield* groovy.call(closure, [index]);
    return null;
  },
  'upto(Number, Closure)': (self, [end, closure], groovy) =>
    compareNumbers(self, end) > 0
      ? refuseDirection('upto', self, end, groovy)
      : countTo(self, end, 1, (order) => order <= 0, closure, groovy),
  'downto(Number, Closure)': (self, [end, closure], groovy) =>
    compareNumbers(self, end) < 0
      ? refuseDirection('downto', self, end, groovy)
      : countTo(self, end, -1, (order) => order >= 0, closure, groovy),
  'step(Number, Number, Closure)': (self, [end, step, closure], groovy) => {
    const direction = compareNumbers(step, 0);
    if (compareNumbers(end, self) === -direction || direction === 0) {
      throw groovy.error(
        types.GroovyRuntimeException,
        `Infinite loop in ${String(self)}.step(${String(end)}, ${String(step)})`,
      );
    }
    return countTo(self, end, step, (order) => order === -direction, closure, groovy);
  },
});

implement<GroovyDouble>(
  types.Double,
  types.Float,
)({
  'equalsIgnoreZeroSign(Object)': ({ value, type }, [other]) =>
    other instanceof GroovyDouble && other.type === type && other.value === value,
  'isNaN()': ({ value }) => Number.isNaN(value),
  'isInfinite()': ({ value }) => Math.abs(value) === Infinity,
  'round()': ({ value, type }) =>
    (type === types.Float ? intValue : longValue)(new GroovyDouble(Math.round(value))),
  'round(int)': ({ value, type }, [places]) =>
    convertNumber(new GroovyDouble(Math.floor(value * 10 ** places + 0.5) / 10 ** places), type) ?? null,
  'trunc(int?)': ({ value, type }, [places = 0]) =>
    convertNumber(new GroovyDouble(Math.trunc(value * 10 ** places) / 10 ** places), type) ?? null,
});

function unsigned(radix: number): (type: GroovyClass, args: [bigint]) => string {
  return (type, [value]) => BigInt.asUintN(type === types.Long ? 64 : 32, value).toString(radix);
}

for (const [type, primitive] of [
  [types.Byte, 'byte'],
  [types.Short, 'short'],
  [types.Integer, 'int'],
  [types.Long, 'long'],
  [types.Float, 'float'],
  [types.Double, 'double'],
] as const) {
  const same = (value: Value | undefined): GroovyNumber =>
    convertNumber(
      primitive === 'double' && typeof value === 'number'
        ? new GroovyDouble(value)
        : (asNumber(value ?? null) ?? 0),
      type,
    ) ?? 0;
  const pair = `(${primitive}, ${primitive})`;
  addConstants(type, { TYPE: types[primitive] });
  addBehaviour(type.behaviour, {
    statics: {
      [`valueOf(${primitive})`]: (_, [value]) => same(value),
      [`toString(${primitive})`]: (_, [value]) => String(same(value)),
      [`compare${pair}`]: (_, [left, right]) => compareNumbers(same(left), same(right)),
      [`max${pair}`]: (_, [left, right]) => same(compareNumbers(same(left), same(right)) >= 0 ? left : right),
      [`min${pair}`]: (_, [left, right]) => same(compareNumbers(same(left), same(right)) <= 0 ? left : right),
      [`sum${pair}`]: (_, [left, right], groovy) => calculate(ADDITION, same(left), same(right), groovy),
    },
  });
  type.constructors.push(...nativeMethods({ [`new(${primitive})`]: (_, [value]) => same(value) }));
}

implementStatics(
  types.Integer,
  types.Long,
)({
  'toString(long, int)': (_, [value, radix]) => value.toString(radix < 2 || radix > 36 ? 10 : radix),
  'toBinaryString(long)': unsigned(2),
  'toOctalString(long)': unsigned(8),
  'toHexString(long)': unsigned(16),
  'bitCount(long)': (type, args) => unsigned(2)(type, args).replaceAll('0', '').length,
  'signum(long)': (_, [value]) => compareNumbers(value, 0),
});

implementStatics(
  types.Double,
  types.Float,
)({
  'isNaN(double)': (_, [value]) => Number.isNaN(value),
  'isFinite(double)': (_, [value]) => Number.isFinite(value),
  'isInfinite(double)': (_, [value]) => Math.abs(value) === Infinity,
});

addConstants(types.Byte, { MIN_VALUE: SmallInteger.byte(-128), MAX_VALUE: SmallInteger.byte(127) });
addConstants(types.Short, { MIN_VALUE: SmallInteger.short(-32768), MAX_VALUE: SmallInteger.short(32767) });
addConstants(types.Integer, { MIN_VALUE: -(2 ** 31), MAX_VALUE: 2 ** 31 - 1 });
addConstants(types.Long, { MIN_VALUE: -(2n ** 63n), MAX_VALUE: 2n ** 63n - 1n });
for (const [type, MIN_VALUE, MAX_VALUE] of [
  [types.Double, Number.MIN_VALUE, Number.MAX_VALUE],
  [types.Float, 2 ** -149, (2 - 2 ** -23) * 2 ** 127],
] as const) {
  const values = { MIN_VALUE, MAX_VALUE, NaN, POSITIVE_INFINITY: Infinity, NEGATIVE_INFINITY: -Infinity };
  for (const [name, value] of Object.entries(values)) type.constants.set(name, new GroovyDouble(value, type));
}
