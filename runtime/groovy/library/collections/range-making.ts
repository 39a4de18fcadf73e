import type { Groovy } from '../../model/groovy.ts';
import { checkCollectionSize } from '../../model/limits.ts';
import { doubleValue, type GroovyNumber, isNumber } from '../../model/numbers.ts';
import { GroovyRange, type RangeBounds } from '../../model/range.ts';
import { type Eventually, settle, type Task } from '../../model/task.ts';
import { GString } from '../../model/text.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { ADDITION, calculate, compareNumbers, SUBTRACTION } from '../numbers/arithmetic.ts';
import { textOf } from '../objects/text.ts';

export function makeRange(bounds: RangeBounds, groovy: Groovy): Eventually<GroovyRange> {
  const { start, end } = bounds;
  groovy.spend(6);
  if (start === null || end === null) {
    throw groovy.error(
      types.IllegalArgumentException,
      `Must specify a non-null value for the '${start === null ? 'from' : 'to'}' index in a Range`,
    );
  }
  return isNumber(start) && isNumber(end)
    ? numberRange(start, end, bounds, groovy)
    : objectRange(bounds, groovy);
}

function emptyRange(bounds: RangeBounds): GroovyRange {
  const { start } = bounds;
  return new GroovyRange(types.EmptyRange, bounds, {
    from: start,
    to: start,
    isReverse: false,
    size: 0,
    at: () => null,
  });
}

function numberRange(
  start: GroovyNumber,
  end: GroovyNumber,
  bounds: RangeBounds,
  groovy: Groovy,
): GroovyRange {
  const direction = compareNumbers(end, start);
  if (direction === 0 && (bounds.excludesStart || bounds.excludesEnd)) return emptyRange(bounds);
  const step = direction < 0 ? -1 : 1;
  const isInt = typeof start === 'number' && typeof end === 'number';
  const skipped = Number(bounds.excludesStart);
  const distance = Math.abs(isInt ? end - start : doubleValue(calculate(SUBTRACTION, end, start, groovy)));
  const size = (bounds.excludesEnd ? Math.ceil(distance) : Math.floor(distance) + 1) - skipped;
  const origin = typeof end === 'bigint' && typeof start === 'number' ? BigInt(start) : start;
  const at = (index: number): Value =>
    isInt ? start + step * (index + skipped) : calculate(ADDITION, origin, step * (index + skipped), groovy);
  const [first, last] = isInt ? [at(0), at(size - 1)] : [start, end];
  const [from, to] = step < 0 ? [last, first] : [first, last];
  return new GroovyRange(isInt ? types.IntRange : types.NumberRange, bounds, {
    from,
    to,
    isReverse: step < 0,
    size,
    at,
  });
}

/** Walks with `next` or `previous`, so it serves strings, dates, enums and any class that has those. */
function* objectRange(bounds: RangeBounds, groovy: Groovy): Task<GroovyRange> {
  const plain = (value: Value): Eventually<Value> =>
    value instanceof GString ? textOf(value, groovy) : value;
  const [start, end] = [yield* settle(plain(bounds.start)), yield* settle(plain(bounds.end))];
  const isReverse = (yield* groovy.compare(start, end)) > 0;
  if (typeof start === 'string' && typeof end === 'string' && start.slice(0, -1) !== end.slice(0, -1)) {
    const reason =
      start.length > end.length
        ? 'starting String is longer than ending string'
        : 'String#next() will not reach the expected value';
    throw groovy.error(types.IllegalArgumentException, `Incompatible Strings for Range: ${reason}`);
  }
  const items: Value[] = [];
  for (let item = start; ; item = yield* groovy.invoke(item, isReverse ? 'previous' : 'next')) {
    const position = (yield* groovy.compare(item, end)) * (isReverse ? -1 : 1);
    if (position < 0 || (position === 0 && !bounds.excludesEnd)) checkCollectionSize(items.push(item));
    if (position >= 0) break;
  }
  if (bounds.excludesStart) items.shift();
  if (items.length === 0) return emptyRange(bounds);
  const [first, last] = [items[0] ?? null, bounds.excludesEnd ? (items.at(-1) ?? null) : end];
  const [from, to] = isReverse ? [last, first] : [first, last];
  return new GroovyRange(types.ObjectRange, bounds, {
    from,
    to,
    isReverse,
    size: items.length,
    at: (index) => items[index] ?? null,
  });
}
