import type { Groovy } from '../../model/groovy.ts';
import { intValue } from '../../model/numbers.ts';
import type { GroovyRange } from '../../model/range.ts';
import { types } from '../../model/types.ts';
import type { Value } from '../../model/value.ts';
import { asNumber } from '../objects/equality.ts';

export function checkIndex(
  index: number,
  size: number,
  groovy: Groovy,
  type = types.IndexOutOfBoundsException,
): number {
  if (index >= 0 && index < size) return index;
  throw groovy.error(type, `Index ${index} out of bounds for length ${size}`);
}

/** A negative index counts from the end. */
export function normalizeIndex(index: number, size: number, groovy: Groovy): number {
  if (index >= -size) return index < 0 ? index + size : index;
  throw groovy.error(
    types.ArrayIndexOutOfBoundsException,
    `Negative array index [${index}] too large for array size ${size}`,
  );
}

export interface Slice {
  readonly from: number;
  /** Exclusive. */
  readonly to: number;
  readonly isReverse: boolean;
}

/** What a range means as a subscript: `1..-1` runs from the second element to the last. */
export function sliceOf({ bounds, type }: GroovyRange, size: number, groovy: Groovy): Slice {
  const indexOf = (end: Value): number => normalizeIndex(intValue(asNumber(end) ?? 0), size, groovy);
  const start = indexOf(bounds.start);
  if (type === types.EmptyRange) return { from: start, to: start, isReverse: false };
  const end = indexOf(bounds.end);
  const [skipsStart, skipsEnd] = [Number(bounds.excludesStart), Number(bounds.excludesEnd)];
  if (start > end) return { from: end + skipsEnd, to: start + 1 - skipsStart, isReverse: true };
  return { from: start + skipsStart, to: end + 1 - skipsEnd, isReverse: false };
}
