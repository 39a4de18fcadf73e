import { classOf } from '../../model/class-of.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Method } from '../../model/members.ts';
import { NativeMethod } from '../../model/native-method.ts';
import { types } from '../../model/types.ts';
import { GroovyObject, type Value } from '../../model/value.ts';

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
    if (distance >= shortest) continue;
    best = method;
    shortest = distance;
  }
  return best;
}

/** Groovy refuses to choose between two methods that fit equally well, as when null fits both. */
export function isAmbiguous(chosen: Method, methods: readonly Method[], args: readonly Value[]): boolean {
  if (methods.length < 2) return false;
  const differs = (other: Method): boolean =>
    other.parameterTypes?.some((type, index) => type.boxed !== chosen.parameterTypes?.[index]?.boxed) ===
    true;
  if (chosen instanceof NativeMethod) {
    const isRefused = args.some((argument, index) => argument === null && chosen.refusesNull(index));
    return isRefused && methods.some((other) => differs(other) && accepts(other, args));
  }
  const distance = distanceOf(chosen, args);
  return methods.some((other) => other !== chosen && differs(other) && distanceOf(other, args) === distance);
}

/** Stands for an argument that was cast at the call, as in `remove((Object) 1)`, while a method is chosen. */
export class CastArgument extends GroovyObject {
  constructor(readonly type: GroovyClass) {
    super();
  }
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
  return last === null || (last instanceof GroovyObject && last.type.isSubclassOf(wanted));
}

function distanceTo(parameter: GroovyClass, argument: Value): number {
  if (argument === null)
    return parameter.isPrimitive
      ? NO_MATCH
      : parameter.ancestry.filter((type) => type === parameter || !type.isInterface).length;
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
