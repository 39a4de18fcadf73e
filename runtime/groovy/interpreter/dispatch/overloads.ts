import { classOf } from '../../model/class-of.ts';
import { GroovyArray } from '../../model/collections.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Method } from '../../model/members.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';

export type Signature = Pick<Method, 'parameterTypes' | 'isVariadic'>;

const NO_MATCH = Infinity;
const INTERFACE = 20;
const SUPERCLASS = 100;
const CONVERSION = 500;
const OBJECT = 1_000;
const VARIADIC = 100_000;
const ANYTHING = 10_000_000;

const { Byte, Short, Integer, Long, BigInteger, Float, Double, BigDecimal } = types;

/** The parameter types that take a number of each class, best first. */
const WIDENINGS = new Map([
  [Byte, [Short, Integer, Long, BigInteger, Float, Double, BigDecimal]],
  [Short, [Integer, Long, BigInteger, Float, Double, BigDecimal]],
  [Integer, [Long, BigInteger, Float, Double, BigDecimal]],
  [Long, [BigInteger, Float, Double, BigDecimal]],
  [BigInteger, [Integer, Double, Float, BigDecimal]],
  [Float, [Double, BigDecimal]],
  [Double, [BigDecimal]],
  [BigDecimal, [Double, Float]],
]);

/** Picks by the classes that the arguments have at run time. Of two equal matches, the earlier wins. */
export function closest<T extends Signature>(methods: readonly T[], args: readonly Value[]): T | undefined {
  let best: T | undefined;
  let shortest = NO_MATCH;
  for (const method of methods) {
    const distance = distanceOf(method, args);
    if (distance < shortest) [best, shortest] = [method, distance];
  }
  return best;
}

export function accepts(signature: Signature, args: readonly Value[]): boolean {
  return distanceOf(signature, args) < NO_MATCH;
}

function distanceOf({ parameterTypes, isVariadic }: Signature, args: readonly Value[]): number {
  if (!parameterTypes) return ANYTHING;
  const isSpread = isVariadic && !isPacked(parameterTypes, args);
  const fixed = parameterTypes.length - Number(isSpread);
  if (isSpread ? args.length < fixed : args.length !== fixed) return NO_MATCH;
  let total = isSpread ? VARIADIC + args.length - fixed : 0;
  for (let index = 0; index < args.length; index++) {
    const type = index < fixed ? parameterTypes[index] : parameterTypes[fixed]?.componentType;
    total += type ? distanceTo(type, args[index] ?? null) : NO_MATCH;
  }
  return total;
}

/** Whether the last argument already is the array that a variadic method wants. */
export function isPacked(parameterTypes: readonly GroovyClass[], args: readonly Value[]): boolean {
  const last = args.at(-1);
  const wanted = parameterTypes.at(-1);
  if (args.length !== parameterTypes.length || !wanted) return false;
  return last === null || (last instanceof GroovyArray && last.type.isSubclassOf(wanted));
}

function distanceTo(parameter: GroovyClass, argument: Value): number {
  if (argument === null) return parameter.isPrimitive ? NO_MATCH : parameter.ancestry.length;
  const actual = classOf(argument);
  const wanted = parameter.boxed;
  if (actual === wanted) return Number(parameter.isPrimitive);
  if (wanted === types.Object) return OBJECT;
  if (actual.isSubclassOf(wanted)) {
    return (wanted.isInterface ? INTERFACE : SUPERCLASS) + actual.ancestry.indexOf(wanted);
  }
  const widening = WIDENINGS.get(actual)?.indexOf(wanted) ?? -1;
  if (widening >= 0) return 2 + widening;
  if (actual === types.GStringImpl) return wanted === types.String ? CONVERSION : NO_MATCH;
  return actual === types.Closure && wanted.singleAbstractMethod !== null ? OBJECT + CONVERSION : NO_MATCH;
}
