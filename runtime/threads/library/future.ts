import {
  defineClass,
  defineInterface,
  Thrown,
  typed,
  types,
  type Groovy,
  type GroovyClass,
  type Task,
  type Throwable,
  type Value,
} from '../../groovy/index.ts';
import { Threads } from '../threads.ts';
import { timeoutOf } from './arguments.ts';
import { threadExceptions } from './exceptions.ts';
import { Synchronizer } from './synchronizer.ts';

export type Result =
  { readonly value: Value; readonly failure?: undefined } | { readonly failure: Throwable };

export function* resultOf(work: Task<Value>): Task<Result> {
  try {
    return { value: yield* work };
  } catch (error) {
    if (error instanceof Thrown) return { failure: error.throwable };
    throw error;
  }
}

export function wrapped(type: GroovyClass, cause: Throwable, groovy: Groovy): Thrown {
  const { message } = cause;
  return groovy.error(type, message === null ? cause.type.name : `${cause.type.name}: ${message}`, cause);
}

/** The result of work that another thread does. */
export class Future extends Synchronizer {
  result: Result | 'cancelled' | null = null;
  /** The number of the thread that is working on it. */
  worker: number | null = null;
  private readonly followers: ((result: Result) => Task<void>)[] = [];

  constructor(type: GroovyClass, groovy: Groovy) {
    super(type, 'task', groovy);
  }

  protected override get holders(): readonly number[] {
    return this.worker === null ? [] : [this.worker];
  }

  *run(work: Task<Value>): Task<void> {
    this.gate.changed();
    if (this.result !== null) return;
    this.worker = this.scheduler.current.number;
    const result = yield* resultOf(work);
    yield* this.complete(result);
  }

  /** Those that follow it run on the thread that completes it, after the waiters have been let go. */
  *complete(result: Result): Task<boolean> {
    if (this.result !== null) return false;
    this.result = result;
    this.announce();
    for (const follower of this.followers) yield* follower(result);
    return true;
  }

  /** Gives the result when it is there already, and then never calls `follower`. */
  *followUnlessDone(follower: (result: Result) => Task<void>): Task<Future['result']> {
    const result = yield* this.look(() => this.result);
    this.gate.changed();
    if (result === null) this.followers.push(follower);
    return result;
  }

  /** Runs `follower` at once, on this thread, when the result is there already. */
  *follow(follower: (result: Result) => Task<void>): Task<void> {
    const result = yield* this.followUnlessDone(follower);
    if (result !== null && result !== 'cancelled') yield* follower(result);
  }

  *outcome(timeoutMs: number | null): Task<Result> {
    const { groovy } = this;
    yield* this.awaitUntil(() => this.result !== null, timeoutMs);
    if (this.result === null) throw groovy.error(types.TimeoutException, null);
    if (this.result === 'cancelled') throw groovy.error(threadExceptions.Cancellation, null);
    const { result } = this;
    if (!result.failure)
      Threads.of(groovy).memory.share(`what ${this.label} gave`, result.value, this.scheduler.current);
    return result;
  }

  *get(timeoutMs: number | null): Task<Value> {
    const result = yield* this.outcome(timeoutMs);
    if (!result.failure) return result.value;
    const { failure } = result;
    const cause = failure.type === threadExceptions.Completion ? (failure.cause ?? failure) : failure;
    throw wrapped(types.ExecutionException, cause, this.groovy);
  }

  *cancel(mayInterrupt: boolean): Task<boolean> {
    if ((yield* this.look(() => this.result)) !== null) return false;
    if (mayInterrupt && this.worker !== null) throw this.groovy.unsupported('interrupting a thread');
    this.result = 'cancelled';
    this.announce();
    return true;
  }
}

export const FUTURE: GroovyClass = defineInterface('java.util.concurrent.Future');

export const FUTURE_TASK: GroovyClass = defineClass<Future>({
  name: 'java.util.concurrent.FutureTask',
  implements: [FUTURE],
  methods: typed<Future>()({
    'get()': (future) => future.get(null),
    'get(long, TimeUnit)': (future, args) => future.get(timeoutOf(args)),
    'isDone()': (future) => future.look(() => future.result !== null),
    'isCancelled()': (future) => future.look(() => future.result === 'cancelled'),
    'cancel(boolean)': (future, [mayInterrupt]) => future.cancel(mayInterrupt),
  }),
});
