import {
  defineClass,
  Thrown,
  type Throwable,
  typed,
  type Groovy,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { asVoid, perform } from './arguments.ts';
import { threadExceptions } from './exceptions.ts';
import { sharedPool } from './executors.ts';
import { Future, FUTURE_TASK, resultOf, wrapped, type Result } from './future.ts';
import { ThreadPool } from './thread-pool.ts';

/** What later stages see of a failure. */
function asCompletion(failure: Throwable, groovy: Groovy): Thrown {
  const { Completion } = threadExceptions;
  return failure.type === Completion ? new Thrown(failure) : wrapped(Completion, failure, groovy);
}

function* asStage(work: Task<Value>, groovy: Groovy): Task<Value> {
  return valueOf(yield* resultOf(work), groovy);
}

function valueOf(result: Result, groovy: Groovy): Value {
  if (result.failure) throw asCompletion(result.failure, groovy);
  return result.value;
}

function* startAsync(
  work: Task<Value>,
  shares: Value,
  executor: Value | undefined,
  groovy: Groovy,
): Task<Value> {
  const pool = executor ?? sharedPool('ForkJoinPool.commonPool-worker-', Infinity, groovy);
  if (!(pool instanceof ThreadPool)) throw groovy.unsupported('an executor that `Executors` did not make');
  const future = new Future(COMPLETABLE_FUTURE, groovy);
  yield* pool.execute(future.run(asStage(work, groovy)), shares);
  return future;
}

function* stageAfter(before: Future, groovy: Groovy, next: (result: Result) => Task<Value>): Task<Value> {
  const stage = new Future(COMPLETABLE_FUTURE, groovy);
  yield* before.follow((result) => stage.run(asStage(next(result), groovy)));
  return stage;
}

function* allOf(futures: readonly Value[], groovy: Groovy): Task<Value> {
  const all = new Future(COMPLETABLE_FUTURE, groovy);
  const results: Result[] = [];
  function* endIfWhole(): Task<Value> {
    for (const result of results) valueOf(result, groovy);
    return null;
  }
  if (futures.length === 0) yield* all.run(endIfWhole());
  for (const future of futures) {
    if (!(future instanceof Future)) throw groovy.unsupported('this form of `allOf`');
    yield* future.follow(function* (result): Task<void> {
      all.announce();
      if (results.push(result) === futures.length) yield* all.run(endIfWhole());
    });
  }
  return all;
}

function* complete(future: Future, result: Result): Task<Value> {
  yield* future.look(() => null);
  return yield* future.complete(result);
}

export const COMPLETABLE_FUTURE: GroovyClass = defineClass<Future>({
  name: 'java.util.concurrent.CompletableFuture',
  extends: FUTURE_TASK,
  construct: (_, groovy) => new Future(COMPLETABLE_FUTURE, groovy),
  methods: typed<Future>()({
    *'join()'(future, _, groovy): Task<Value> {
      return valueOf(yield* future.outcome(null), groovy);
    },
    'complete(Object)': (future, [value]) => complete(future, { value }),
    'completeExceptionally(Throwable)': (future, [failure]) => complete(future, { failure }),
    'thenApply(Object)': (future, [next], groovy) =>
      stageAfter(future, groovy, function* (result): Task<Value> {
        return yield* groovy.call(next, [valueOf(result, groovy)]);
      }),
    'thenAccept(Object)': (future, [next], groovy) =>
      stageAfter(future, groovy, function* (result): Task<Value> {
        return yield* asVoid(groovy.call(next, [valueOf(result, groovy)]));
      }),
    'thenRun(Object)': (future, [next], groovy) =>
      stageAfter(future, groovy, function* (result): Task<Value> {
        valueOf(result, groovy);
        return yield* asVoid(perform(next, groovy));
      }),
    'exceptionally(Object)': (future, [recover], groovy) =>
      stageAfter(future, groovy, function* (result): Task<Value> {
        return result.failure ? yield* groovy.call(recover, [result.failure]) : result.value;
      }),
  }),
  statics: typed<GroovyClass>()({
    'supplyAsync(Object, Object?)': (_, [work, executor], groovy) =>
      startAsync(perform(work, groovy), work, executor, groovy),
    'runAsync(Object, Object?)': (_, [work, executor], groovy) =>
      startAsync(asVoid(perform(work, groovy)), work, executor, groovy),
    'completedFuture(Object)': (type, [value], groovy) =>
      Object.assign(new Future(type, groovy), { result: { value } }),
    'allOf(Object...)': (_, futures, groovy) => allOf(futures, groovy),
  }),
  methodMissing(_, name, __, groovy) {
    throw groovy.unsupported(`the method \`${name}\` of a \`CompletableFuture\``);
  },
  unsupportedStatics: ['anyOf', 'failedFuture', 'delayedExecutor'],
});
