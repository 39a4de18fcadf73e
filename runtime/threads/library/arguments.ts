import { Closure, EnumConstant, type Groovy, type Task, type Value } from '../../groovy/index.ts';

const MILLISECONDS_IN: Readonly<Record<string, number>> = {
  NANOSECONDS: 1e-6,
  MICROSECONDS: 1e-3,
  MILLISECONDS: 1,
  SECONDS: 1_000,
  MINUTES: 60_000,
  HOURS: 3_600_000,
  DAYS: 86_400_000,
};

export function millisecondsOf(amount: bigint | number, unit: Value): number {
  return Math.ceil(Number(amount) * (MILLISECONDS_IN[unit instanceof EnumConstant ? unit.name : ''] ?? 1));
}

/** For methods that take either no time-out, or an amount and its unit. */
export function timeoutOf([amount, unit = null]: readonly (Value | undefined)[]): number | null {
  return amount === undefined ? null : millisecondsOf(Number(amount), unit);
}

/** Runs a closure, a `Runnable`, a `Callable` or a `Supplier`. */
export function perform(work: Value, groovy: Groovy): Task<Value> {
  const isRunnable = !(work instanceof Closure) && groovy.respondsTo(work, 'run', []);
  return isRunnable ? groovy.invoke(work, 'run') : groovy.call(work);
}

/** Makes a method that returns nothing out of a task. */
export function* asVoid(task: Task<unknown>): Task<Value> {
  yield* task;
  return null;
}
