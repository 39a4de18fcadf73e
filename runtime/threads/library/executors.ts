import {
  defineClass,
  defineInterface,
  listOf,
  typed,
  types,
  type Groovy,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { Threads } from '../threads.ts';
import { asVoid, millisecondsOf, perform, timeoutOf } from './arguments.ts';
import { Future, FUTURE_TASK, resultOf } from './future.ts';
import { periodically, repeat } from './repeating.ts';
import { ThreadPool } from './thread-pool.ts';

const CONCURRENT = 'java.util.concurrent';
const EXECUTOR = defineInterface(`${CONCURRENT}.Executor`, { abstractMethods: ['execute'] });
const EXECUTOR_SERVICE = defineInterface(`${CONCURRENT}.ExecutorService`, { extends: [EXECUTOR] });
const SCHEDULED_SERVICE = defineInterface(`${CONCURRENT}.ScheduledExecutorService`, {
  extends: [EXECUTOR_SERVICE],
});

function* submit(pool: ThreadPool, work: Value, groovy: Groovy, givesResult: boolean): Task<Future> {
  const future = new Future(FUTURE_TASK, groovy);
  yield* pool.execute(future.run(taskOf(work, groovy, givesResult)), work);
  return future;
}

function taskOf(work: Value, groovy: Groovy, givesResult: boolean): Task<Value> {
  return givesResult ? perform(work, groovy) : asVoid(perform(work, groovy));
}

function* invokeAll(pool: ThreadPool, works: readonly Value[], groovy: Groovy): Task<Value> {
  const futures: Future[] = [];
  for (const work of works) futures.push(yield* submit(pool, work, groovy, true));
  for (const future of futures) yield* future.outcome(null);
  return listOf(futures);
}

function* shutdownNow(pool: ThreadPool, groovy: Groovy): Task<Value> {
  yield* pool.change(() => (pool.isShutdown = true));
  if (pool.isWorking) throw groovy.unsupported('interrupting a thread');
  return listOf([]);
}

const THREAD_POOL: GroovyClass = defineClass<ThreadPool>({
  name: `${CONCURRENT}.ThreadPoolExecutor`,
  implements: [EXECUTOR_SERVICE],
  construct(_, groovy) {
    throw groovy.unsupported('a pool that `Executors` did not make');
  },
  methods: typed<ThreadPool>()({
    'execute(Object)': (pool, [work], groovy) => asVoid(pool.execute(perform(work, groovy), work)),
    // A closure is both. Unless it is cast, Groovy takes it for a `Runnable`, whose future gives null.
    'submit(Runnable)': (pool, [work], groovy) => submit(pool, work, groovy, false),
    'submit(Callable)': (pool, [work], groovy) => submit(pool, work, groovy, true),
    'invokeAll(Collection)': (pool, [works], groovy) => invokeAll(pool, works, groovy),
    'shutdown()': (pool) => pool.change(() => (pool.isShutdown = true)),
    'shutdownNow()': (pool, _, groovy) => shutdownNow(pool, groovy),
    'isShutdown()': (pool) => pool.look(() => pool.isShutdown),
    'isTerminated()': (pool) => pool.look(() => pool.isShutdown && !pool.isWorking),
    'awaitTermination(long, TimeUnit)': (pool, args) =>
      pool.awaitUntil(() => pool.isShutdown && !pool.isWorking, timeoutOf(args)),
  }),
  unsupported: ['invokeAny', 'getQueue', 'getActiveCount', 'getPoolSize', 'getCompletedTaskCount'],
});

function schedule(
  pool: ThreadPool,
  work: Value,
  delay: number,
  groovy: Groovy,
  givesResult: boolean,
): Future {
  const { scheduler } = Threads.of(groovy);
  const future = new Future(FUTURE_TASK, groovy);
  const origin = { shares: work, submitter: scheduler.current, at: groovy.position };
  scheduler.log.read('clock');
  scheduler.clock.after(delay, () =>
    pool.add({ ...origin, work: future.run(taskOf(work, groovy, givesResult)) }),
  );
  return future;
}

function schedulePeriodic(
  pool: ThreadPool,
  [work, delay, period, unit]: [Value, bigint, bigint, Value],
  isFixedRate: boolean,
  groovy: Groovy,
): Future {
  const future = new Future(FUTURE_TASK, groovy);
  const timetable = periodically(millisecondsOf(delay, unit), millisecondsOf(period, unit), isFixedRate);
  repeat(pool, timetable, groovy, {
    shares: work,
    at: groovy.position,
    isWanted: () => future.result === null && !pool.isShutdown,
    *run(): Task<void> {
      const result = yield* resultOf(perform(work, groovy));
      if (result.failure) yield* future.complete(result);
    },
  });
  return future;
}

const SCHEDULED_POOL: GroovyClass = defineClass<ThreadPool>({
  name: `${CONCURRENT}.ScheduledThreadPoolExecutor`,
  extends: THREAD_POOL,
  implements: [SCHEDULED_SERVICE],
  methods: typed<ThreadPool>()({
    'schedule(Runnable, long, TimeUnit)': (pool, [work, delay, unit], groovy) =>
      schedule(pool, work, millisecondsOf(delay, unit), groovy, false),
    'schedule(Callable, long, TimeUnit)': (pool, [work, delay, unit], groovy) =>
      schedule(pool, work, millisecondsOf(delay, unit), groovy, true),
    'scheduleAtFixedRate(Object, long, long, TimeUnit)': (pool, args, groovy) =>
      schedulePeriodic(pool, args, true, groovy),
    'scheduleWithFixedDelay(Object, long, long, TimeUnit)': (pool, args, groovy) =>
      schedulePeriodic(pool, args, false, groovy),
  }),
});

export function newPool(size: number, groovy: Groovy, type: GroovyClass = THREAD_POOL): ThreadPool {
  if (size < 1) throw groovy.error(types.IllegalArgumentException, null);
  return new ThreadPool(type, { size, prefix: `pool-${Threads.of(groovy).count('pool')}-thread-` }, groovy);
}

/** One of the pools that the JVM or the framework keeps, made when it is first used. */
export function sharedPool(prefix: string, size: number, groovy: Groovy): ThreadPool {
  return Threads.of(groovy).once(prefix, () => new ThreadPool(THREAD_POOL, { size, prefix }, groovy));
}

/** Where Grails runs promises and subscribers. */
export function promisePool(groovy: Groovy): ThreadPool {
  return Threads.of(groovy).once('promises', () => newPool(Infinity, groovy));
}

const EXECUTORS: GroovyClass = defineClass({
  name: `${CONCURRENT}.Executors`,
  statics: typed<GroovyClass>()({
    'newFixedThreadPool(int)': (_, [size], groovy) => newPool(size, groovy),
    'newSingleThreadExecutor()': (_, __, groovy) => newPool(1, groovy),
    'newCachedThreadPool()': (_, __, groovy) => newPool(Infinity, groovy),
    'newScheduledThreadPool(int)': (_, [size], groovy) => newPool(Math.max(1, size), groovy, SCHEDULED_POOL),
    'newSingleThreadScheduledExecutor()': (_, __, groovy) => newPool(1, groovy, SCHEDULED_POOL),
  }),
  staticMethodMissing(_, name, __, groovy) {
    throw groovy.unsupported(`this use of \`Executors.${name}\``);
  },
});

export const executorClasses: readonly GroovyClass[] = [
  ...[EXECUTOR, EXECUTOR_SERVICE, SCHEDULED_SERVICE, THREAD_POOL, SCHEDULED_POOL, EXECUTORS],
];
