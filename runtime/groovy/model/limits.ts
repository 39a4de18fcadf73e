/** Bounds on a run, far above real use. They count work and not time, so that runs stay deterministic. */
export const LIMITS = {
  sourceLength: 1_000_000,
  nesting: 200,
  chainLength: 500,
  steps: 6_000_000,
  callDepth: 2_500,
  collectionSize: 1_000_000,
  stringLength: 5_000_000,
  digits: 20_000,
} as const;

/** Thrown where no position is at hand. The interpreter turns it into a `Halt` at the current line. */
export class LimitReached extends Error {
  static digits(): LimitReached {
    return new LimitReached(`A number has grown past ${count(LIMITS.digits)} digits.`);
  }
}

export function checkCollectionSize(size: number): void {
  if (size <= LIMITS.collectionSize) return;
  throw new LimitReached(`A collection has grown past ${count(LIMITS.collectionSize)} elements.`);
}

export function checkStringLength(length: number): void {
  if (length <= LIMITS.stringLength) return;
  throw new LimitReached(`A string has grown past ${count(LIMITS.stringLength)} characters.`);
}

export function count(amount: number): string {
  return String(amount).replace(/\B(?=(\d{3})+$)/g, ',');
}
