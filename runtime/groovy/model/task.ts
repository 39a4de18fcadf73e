/** Why a task pauses. This room only passes it upward, to whoever drives the task. */
export interface Suspension {
  readonly reason: string;
  /** The task only offers other threads a turn, and may as well go on at once. */
  readonly isOptional?: boolean;
}

/** Work that may pause. It does nothing until it is driven, usually by `yield*`. */
export type Task<T> = Generator<Suspension, T, void>;

/** A result, or a task that gives it. Work that seldom pauses returns this, and so avoids a generator. */
export type Eventually<T> = T | Task<T>;

const taskPrototype: object = Object.getPrototypeOf(function* () {}).prototype;
const { isPrototypeOf } = Object.prototype;

export function isTask<T>(result: Eventually<T>): result is Task<T> {
  return typeof result === 'object' && result !== null && isPrototypeOf.call(taskPrototype, result);
}

export function settle<T>(result: Eventually<T>): Task<T> {
  return isTask(result) ? result : finished(result);
}

function* finished<T>(value: T): Task<T> {
  return value;
}

/** Continues at once when the result is there, and otherwise when its task ends. */
export function andThen<A, B>(result: Eventually<A>, next: (value: A) => Eventually<B>): Eventually<B> {
  return isTask(result) ? chain(result, next) : next(result);
}

function* chain<A, B>(task: Task<A>, next: (value: A) => Eventually<B>): Task<B> {
  const result = next(yield* task);
  return isTask(result) ? yield* result : result;
}

/** Maps the items in order, and becomes a task only when one of the results is one. */
export function mapInOrder<A, B>(
  items: readonly A[],
  transform: (item: A, index: number) => Eventually<B>,
): Eventually<B[]> {
  const results: B[] = [];
  for (const item of items) {
    const result = transform(item, results.length);
    if (isTask(result)) return finishMapping(result, items, transform, results);
    results.push(result);
  }
  return results;
}

function* finishMapping<A, B>(
  pending: Task<B>,
  items: readonly A[],
  transform: (item: A, index: number) => Eventually<B>,
  results: B[],
): Task<B[]> {
  results.push(yield* pending);
  for (const item of items.slice(results.length)) {
    const result = transform(item, results.length);
    results.push(isTask(result) ? yield* result : result);
  }
  return results;
}

/** The first answer that is not `undefined`. Later items are not tried. */
export function firstAnswer<A, B>(
  items: readonly A[],
  attempt: (item: A) => Eventually<B | undefined>,
): Eventually<B | undefined> {
  for (let index = 0; index < items.length; index++) {
    const result = attempt(items[index] as A);
    if (isTask(result)) return orElse(result, () => firstAnswer(items.slice(index + 1), attempt));
    if (result !== undefined) return result;
  }
  return undefined;
}

/** The answer, or the fallback's when there is none. `null` is an answer. */
export function orElse<A, B = A>(
  answer: Eventually<A | undefined>,
  fallback: () => Eventually<B>,
): Eventually<A | B> {
  return andThen<A | undefined, A | B>(answer, (value) => (value === undefined ? fallback() : value));
}

/** Drives a task that has no reason to pause. */
export function runToEnd<T>(task: Task<T>): T {
  let step = task.next();
  while (!step.done && step.value.isOptional) step = task.next();
  if (!step.done) throw new Error(`A task paused (${step.value.reason}) where nothing can resume it.`);
  return step.value;
}
