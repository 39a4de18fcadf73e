import { classOf } from '../../model/class-of.ts';
import { GroovyArray, GroovyCollection, GroovySet } from '../../model/collections.ts';
import type { GroovyClass } from '../../model/groovy-class.ts';
import type { Groovy } from '../../model/groovy.ts';
import { Instance } from '../../model/instance.ts';
import { GroovyMap } from '../../model/map.ts';
import { type GroovyNumber, intValue, isNumber } from '../../model/numbers.ts';
import { andThen, type Eventually, settle, type Task } from '../../model/task.ts';
import { GroovyCharacter, GString } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { MapValues } from '../collections/map-views.ts';
import { compareNumbers } from '../numbers/arithmetic.ts';
import { indexWhere, isContainerFacade, unveiled } from './iteration.ts';
import { javaText, textOf } from './text.ts';

/** Groovy's `==`. */
export function areEqual(left: Value, right: Value, groovy: Groovy): Eventually<boolean> {
  if (left === right) return true;
  if (left === null || right === null || (typeof left === typeof right && typeof left !== 'object'))
    return false;
  if (isContainerFacade(left)) return andThen(left.target(), (target) => areEqual(target, right, groovy));
  if (isContainerFacade(right)) return andThen(right.target(), (target) => areEqual(left, target, groovy));
  if (classOf(left).isSubclassOf(types.Comparable))
    return andThen(order(left, right, groovy), (result) => result === 0);
  if (left instanceof GroovyCollection || left instanceof GroovyMap) {
    return haveSameContent(left, right, (first, second) => areEqual(first, second, groovy), groovy);
  }
  return left instanceof Instance ? askEquals(left, right, right, groovy) : javaEquals(left, right, groovy);
}

/** Java's `equals`: 1 is not 1L, and a GString is not a String. */
export function javaEquals(left: Value, right: Value, groovy: Groovy): Eventually<boolean> {
  if (left === right) return true;
  if (left === null || right === null || typeof left !== 'object') return false;
  if (isNumber(left))
    return isNumber(right) && classOf(right) === left.type && String(left) === String(right);
  if (left instanceof GroovyArray) return false;
  if (left instanceof GroovyCollection || left instanceof GroovyMap) {
    const same = (first: Value, second: Value): Eventually<boolean> => javaEquals(first, second, groovy);
    return andThen(
      unveiled(right),
      (other) => !(other instanceof GroovyArray) && haveSameContent(left, other, same, groovy),
    );
  }
  // Java's collections call `equals(Object)`, and so miss an overload such as `equals(Book)` that `==` finds.
  return askEquals(left, right, ANY_OBJECT, groovy);
}

const ANY_OBJECT = new Instance(types.Object);

function askEquals(left: Value, right: Value, sample: Value, groovy: Groovy): Eventually<boolean> {
  const isOverridden = isContainerFacade(left) || groovy.overrides(left, 'equals', [sample]);
  return isOverridden && andThen(groovy.dispatch(left, 'equals', [right]), (result) => result === true);
}

type Sameness = (left: Value, right: Value) => Eventually<boolean>;

function* haveSameContent(
  left: GroovyCollection | GroovyMap,
  right: Value,
  same: Sameness,
  groovy: Groovy,
): Task<boolean> {
  if (!(right instanceof GroovyCollection || right instanceof GroovyMap) || left.size !== right.size)
    return false;
  if (left instanceof MapValues || right instanceof MapValues) return false;
  groovy.spend(2 * left.size);
  if (left instanceof GroovyMap || right instanceof GroovyMap) {
    if (!(left instanceof GroovyMap && right instanceof GroovyMap)) return false;
    for (const { key, value } of left.entries()) {
      const other = yield* settle(right.get(key, groovy));
      if (other === undefined || !(yield* settle(same(value, other)))) return false;
    }
    return true;
  }
  if (left instanceof GroovySet !== right instanceof GroovySet) return false;
  const others = right.items;
  for (const [index, item] of left.items.entries()) {
    const matches =
      right instanceof GroovySet
        ? (yield* settle(right.has(item, groovy))) ||
          (yield* indexWhere(others, (other) => same(item, other), groovy)) >= 0
        : yield* settle(same(item, others[index] ?? null));
    if (!matches) return false;
  }
  return true;
}

/** Groovy's `<=>`. Null comes before everything. */
export function compareValues(left: Value, right: Value, groovy: Groovy): Eventually<number> {
  if (left === right) return 0;
  if (typeof left === 'number' && typeof right === 'number') return left < right ? -1 : 1;
  if (left === null || right === null) return left === null ? -1 : 1;
  return andThen(order(left, right, groovy), (result) => result ?? refuseComparison(left, right, groovy));
}

function* refuseComparison(left: Value, right: Value, groovy: Groovy): Task<never> {
  const [first, second] = [yield* javaText(left, groovy), yield* javaText(right, groovy)];
  const message = `Cannot compare ${classOf(left).name} with value '${first}' and ${classOf(right).name} with value '${second}'`;
  throw groovy.error(types.IllegalArgumentException, message);
}

/** Gives `null` for values that have no order between them. */
export function order(left: Value, right: Value, groovy: Groovy): Eventually<number | null> {
  if (typeof left === 'string' && typeof right === 'string') {
    groovy.spend(Math.min(left.length, right.length) >> 6);
    return Math.sign(compareText(left, right));
  }
  if (left instanceof GString) return andThen(textOf(left, groovy), (text) => order(text, right, groovy));
  if (right instanceof GString) return andThen(textOf(right, groovy), (text) => order(left, text, groovy));
  if (left instanceof GroovyCharacter || right instanceof GroovyCharacter) {
    const asText = (value: Value): Value => (value instanceof GroovyCharacter ? value.text : value);
    if (!isNumber(left) && !isNumber(right)) return order(asText(left), asText(right), groovy);
  }
  if (isNumber(left) || isNumber(right)) {
    const [first, second] = [asNumber(left), asNumber(right)];
    return first === null || second === null ? null : compareNumbers(first, second);
  }
  const [leftType, rightType] = [declaredClassOf(left), declaredClassOf(right)];
  if (!leftType.isSubclassOf(types.Comparable)) return null;
  const areRelated = leftType.isSubclassOf(rightType) || rightType.isSubclassOf(leftType);
  const takesAny =
    leftType.origin === 'source' &&
    rightType.origin === 'source' &&
    rightType.isSubclassOf(types.Comparable) &&
    !leftType.isEnum;
  if (!areRelated && !(takesAny && groovy.respondsTo(left, 'compareTo', [right]))) return null;
  return andThen(groovy.dispatch(left, 'compareTo', [right]), (result) =>
    isNumber(result) ? intValue(result) : 0,
  );
}

/** An enum constant with a body has a class of its own, which does not count. */
function declaredClassOf(value: Value): GroovyClass {
  const type = classOf(value);
  return type.superclass?.isEnum ? type.superclass : type;
}

/** A character, and a string of one, count as their code. */
export function asNumber(value: Value): GroovyNumber | null {
  if (value instanceof GroovyCharacter) return value.code;
  if (typeof value === 'string') return value.length === 1 ? value.charCodeAt(0) : null;
  return isNumber(value) ? value : null;
}

/** Java's `String.compareTo`. */
export function compareText(left: string, right: string): number {
  const length = Math.min(left.length, right.length);
  for (let index = 0; index < length; index++) {
    const difference = left.charCodeAt(index) - right.charCodeAt(index);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}
