import { type GroovyList, listOf } from '../../model/collections.ts';
import type { Groovy } from '../../model/groovy.ts';
import { checkCollectionSize } from '../../model/limits.ts';
import { BigInteger, isNumber } from '../../model/numbers.ts';
import type { GroovyRange } from '../../model/range.ts';
import type { Task } from '../../model/task.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { implement, implementStatics, nothing } from '../implement.ts';
import { ADDITION, calculate, compareNumbers, SUBTRACTION } from '../numbers/arithmetic.ts';
import { readOnly } from './changes.ts';
import { makeRange } from './range-making.ts';
import { memberOf } from './similar.ts';

function stepped({ items }: GroovyRange, step: number, groovy: Groovy): GroovyList {
  if (step === 0)
    throw groovy.error(types.GroovyRuntimeException, 'Infinite loop detected due to step size of 0');
  groovy.spend(items.length);
  return listOf((step < 0 ? items.toReversed() : items).filter((_, index) => index % step === 0));
}

function* isWithin({ from, to, size }: GroovyRange, value: Value, groovy: Groovy): Task<boolean> {
  return size > 0 && (yield* groovy.compare(value, from)) >= 0 && (yield* groovy.compare(value, to)) <= 0;
}

implement<GroovyRange>(types.Range)({
  'getFrom()': (self) => self.from,
  'getTo()': (self) => self.to,
  'isReverse()': (self) => self.elements.isReverse,
  'contains|isCase(Object)': (self, [value], groovy) => {
    if (self.type !== types.IntRange) return memberOf(self.items, groovy)(value);
    return (typeof value === 'number' || value instanceof BigInteger) && isWithin(self, value, groovy);
  },
  'containsWithinBounds(Object)': (self, [value], groovy) => isWithin(self, value, groovy),
  'step(int)': (self, [step], groovy) => stepped(self, step, groovy),
  'step(int, Closure)': (self, [step, closure], groovy) =>
    nothing(groovy.invoke(stepped(self, step, groovy), 'each', [closure])),
  'by(Number)': ({ bounds: { start, end, excludesEnd }, elements: { isReverse } }, [step], groovy) => {
    if (!isNumber(start) || !isNumber(end)) throw groovy.unsupported('`by` on a range of objects');
    const items: Value[] = [];
    const isInside = (order: number): boolean => (order === 0 ? !excludesEnd : order > 0 === isReverse);
    for (
      let item = start;
      isInside(compareNumbers(item, end));
      item = calculate(isReverse ? SUBTRACTION : ADDITION, item, step, groovy)
    ) {
      checkCollectionSize(items.push(item));
    }
    return readOnly(listOf(items));
  },
});

implementStatics(
  types.IntRange,
  types.ObjectRange,
  types.NumberRange,
)({
  'new(Comparable, Comparable)': (_, [start, end], groovy) =>
    makeRange({ start, end, excludesStart: false, excludesEnd: false }, groovy),
});
