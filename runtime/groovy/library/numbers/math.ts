import { classOf } from '../../model/class-of.ts';
import { addBehaviour, addConstants } from '../../model/define.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { doubleValue, GroovyDouble, intValue, isNumber, longValue } from '../../model/numbers.ts';
import { libraryClass } from '../../model/registry.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { implementStatics } from '../implement.ts';
import { raise } from './arithmetic.ts';
import { absolute } from './number-methods.ts';

const mathClass = libraryClass('java.lang.Math');

const FUNCTIONS: Record<string, (value: number) => number> = {
  toRadians: (degrees) => degrees * 0.017453292519943295,
  toDegrees: (radians) => radians * 57.29577951308232,
  signum: Math.sign,
  rint: (value) => (Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value)),
};
for (const name of [
  'sqrt',
  'cbrt',
  'floor',
  'ceil',
  'exp',
  'log',
  'log10',
  'sin',
  'cos',
  'tan',
  'asin',
  'acos',
  'atan',
  'sinh',
  'cosh',
  'tanh',
] as const) {
  FUNCTIONS[name] = Math[name];
}
for (const [name, compute] of Object.entries(FUNCTIONS)) {
  addBehaviour(mathClass.behaviour, {
    statics: { [`${name}(double)`]: (_, [value]) => new GroovyDouble(compute(Number(value))) },
  });
}

function floorDivision(left: bigint, right: bigint, groovy: Groovy): bigint {
  if (right === 0n) throw groovy.error(types.ArithmeticException, '/ by zero');
  return left / right - BigInt(left % right !== 0n && left < 0n !== right < 0n);
}

function exactInt(result: number, groovy: Groovy): number {
  if ((result | 0) !== result) throw groovy.error(types.ArithmeticException, 'integer overflow');
  return result | 0;
}

/** For a pair with a fraction in it. A whole number fits `float` best and a BigDecimal `double`, which is a tie. */
function extreme(name: 'max' | 'min', pair: readonly Value[], groovy: Groovy): GroovyDouble {
  const has = (type: GroovyClass): boolean => pair.some((number) => classOf(number) === type);
  if (has(types.BigDecimal) && (has(types.Integer) || has(types.Long)))
    throw groovy.error(
      types.GroovyRuntimeException,
      `Ambiguous method overloading for method java.lang.Math#${name}.`,
    );
  const result = Math[name](...pair.filter(isNumber).map(doubleValue));
  return has(types.Double) || has(types.BigDecimal) ? new GroovyDouble(result) : GroovyDouble.float(result);
}

addConstants(mathClass, { PI: new GroovyDouble(Math.PI), E: new GroovyDouble(Math.E) });
implementStatics(mathClass)({
  'abs(int)': (_, [value]) => Math.abs(value) | 0,
  'abs(long)': (_, [value]) => absolute(value),
  'abs(double)': (_, [value]) => new GroovyDouble(Math.abs(value)),
  'abs(Float)': (_, [value]) => (isNumber(value) ? absolute(value) : null),
  'max(int, int)': (_, [left, right]) => Math.max(left, right),
  'max(long, long)': (_, [left, right]) => (left > right ? left : right),
  'max(Number, Number)': (_, pair, groovy) => extreme('max', pair, groovy),
  'min(int, int)': (_, [left, right]) => Math.min(left, right),
  'min(long, long)': (_, [left, right]) => (left < right ? left : right),
  'min(Number, Number)': (_, pair, groovy) => extreme('min', pair, groovy),
  'round(double)': (_, [value]) => longValue(new GroovyDouble(Math.round(value))),
  'round(float)': (_, [value]) =>
    intValue(new GroovyDouble(Math.round(isNumber(value) ? doubleValue(value) : 0))),
  'pow(double, double)': (_, [base, exponent]) => new GroovyDouble(raise(base, exponent)),
  'atan2(double, double)': (_, [y, x]) => new GroovyDouble(Math.atan2(y, x)),
  'hypot(double, double)': (_, [x, y]) => new GroovyDouble(Math.hypot(x, y)),
  'floorDiv(int, int)': (_, [left, right], groovy) =>
    intValue(floorDivision(BigInt(left), BigInt(right), groovy)),
  'floorDiv(long, long)': (_, [left, right], groovy) => floorDivision(left, right, groovy),
  'floorMod(int, int)': (_, [left, right], groovy) =>
    left - right * intValue(floorDivision(BigInt(left), BigInt(right), groovy)),
  'floorMod(long, long)': (_, [left, right], groovy) => left - right * floorDivision(left, right, groovy),
  'addExact(int, int)': (_, [left, right], groovy) => exactInt(left + right, groovy),
  'multiplyExact(int, int)': (_, [left, right], groovy) => exactInt(left * right, groovy),
  'toIntExact(long)': (_, [value], groovy) => exactInt(Number(value), groovy),
  'random()': (_, __, groovy) => new GroovyDouble(groovy.host.random()),
});
