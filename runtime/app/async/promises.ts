import {
  Closure,
  defineClass,
  defineInterface,
  GroovyCollection,
  listOf,
  mapOf,
  typed,
  types,
  type Groovy,
  type GroovyClass,
  type GroovyMap,
  type Task,
  type Throwable,
  type Thrown,
  type Value,
} from '../../groovy/index.ts';
import { timeoutOf } from '../../threads/library/arguments.ts';
import { promisePool } from '../../threads/library/executors.ts';
import { Future, FUTURE_TASK, resultOf, wrapped, type Result } from '../../threads/library/future.ts';
import type { Web } from '../../web/index.ts';

const PROMISE = defineInterface('grails.async.Promise');

export interface PromiseProfile {
  /** Whether `get()` throws an `ExecutionException`, or the task's own exception. */
  readonly promisesWrapFailures: boolean;
  readonly tasksKeepTheRequest: boolean;
  /** The closure of `onComplete(promises)` takes one argument for each, unless it asks for a `List`. */
  readonly completionSpreadsValues: boolean;
}

const setups: WeakMap<Groovy, PromiseProfile & { readonly web: Web }> = new WeakMap();

export function configurePromises(web: Web, profile: PromiseProfile): void {
  setups.set(web.groovy, { ...profile, web });
}

function asThrown(failure: Throwable, groovy: Groovy): Thrown {
  const isBare = setups.get(groovy)?.promisesWrapFailures === false;
  return isBare ? groovy.raise(failure) : wrapped(types.ExecutionException, failure, groovy);
}

class TaskPromise extends Future {
  constructor(groovy: Groovy) {
    super(TASK_PROMISE, groovy);
  }

  override *get(timeoutMs: number | null): Task<Value> {
    const result = yield* this.outcome(timeoutMs);
    if (result.failure) throw asThrown(result.failure, this.groovy);
    return result.value;
  }
}

/** The promise that `then` or `onError` gives while the one before it is still open. */
class ChainedPromise extends TaskPromise {
  constructor(
    private readonly before: Future,
    private readonly callback: Closure,
    groovy: Groovy,
  ) {
    super(groovy);
  }

  accept(value: Value): Task<void> {
    return this.run(this.groovy.call(this.callback, [value]));
  }

  /** It does not wait for the worker to run the callback: it runs it itself, which may be a second time. */
  override *get(timeoutMs: number | null): Task<Value> {
    const value = this.hasValue ? null : yield* this.before.get(timeoutMs);
    return this.hasValue ? yield* super.get(null) : yield* this.bind(value);
  }

  private get hasValue(): boolean {
    this.gate.look();
    return this.result !== null && this.result !== 'cancelled' && !this.result.failure;
  }

  private *bind(input: Value): Task<Value> {
    const value = yield* this.groovy.call(this.callback, [input]);
    this.result = { value };
    this.announce();
    return value;
  }
}

function bound(value: Value, groovy: Groovy): Future {
  return Object.assign(new TaskPromise(groovy), { result: { value } });
}

function* task(work: Closure, groovy: Groovy, body: Task<Value> = groovy.call(work)): Task<Future> {
  const promise = new TaskPromise(groovy);
  const setup = setups.get(groovy);
  const exchange = setup?.tasksKeepTheRequest ? setup.web.currentExchange : null;
  function* run(): Task<void> {
    if (setup) setup.web.currentExchange = exchange;
    yield* promise.run(body);
  }
  yield* promisePool(groovy).execute(run(), work);
  return promise;
}

function* chain(promise: Future, callback: Closure, on: 'value' | 'failure', groovy: Groovy): Task<Value> {
  const isWanted = (result: Result): boolean => (result.failure ? 'failure' : 'value') === on;
  const chained = new ChainedPromise(promise, callback, groovy);
  const early = yield* promise.followUnlessDone(function* (result): Task<void> {
    if (isWanted(result)) yield* chained.accept(result.failure ?? result.value);
  });
  if (early === null) return chained;
  if (early === 'cancelled' || !isWanted(early)) return promise;
  // A failure that is known already arrives as `get()` throws it.
  const argument = early.failure ? asThrown(early.failure, groovy).throwable : early.value;
  return bound(yield* groovy.call(callback, [argument]), groovy);
}

function* valuesOf(promises: readonly Value[], timeoutMs: number | null, groovy: Groovy): Task<Value[]> {
  const values: Value[] = [];
  for (const promise of promises) {
    if (!(promise instanceof Future)) throw groovy.unsupported('waiting for anything but promises');
    values.push(yield* promise.get(timeoutMs));
  }
  return values;
}

function* waitAll(args: readonly Value[], groovy: Groovy): Task<Value> {
  const [first, ...timeout] = args;
  const isListed = first instanceof GroovyCollection;
  return listOf(yield* valuesOf(isListed ? first.items : args, isListed ? timeoutOf(timeout) : null, groovy));
}

/** The promises of several tasks, which `get()` waits for one after the other. */
class PromiseGroup extends Future {
  constructor(
    private readonly members: readonly Future[],
    private readonly assemble: (values: Value[]) => Value,
    groovy: Groovy,
  ) {
    super(PROMISE_GROUP, groovy);
  }

  override *get(timeoutMs: number | null): Task<Value> {
    return this.assemble(yield* valuesOf(this.members, timeoutMs, this.groovy));
  }
}

function* group(works: readonly Value[], assemble: (values: Value[]) => Value, groovy: Groovy): Task<Value> {
  const members: Future[] = [];
  for (const work of works) {
    if (work instanceof Closure) members.push(yield* task(work, groovy));
    else members.push(work instanceof Future ? work : bound(work, groovy));
  }
  return new PromiseGroup(members, assemble, groovy);
}

function groupByKey(works: GroovyMap, groovy: Groovy): Task<Value> {
  const entries = works.entries();
  const assemble = (values: Value[]): Value =>
    mapOf(entries.map(({ key }, index) => [String(key), values[index] ?? null]));
  return group(
    entries.map(({ value }) => value),
    assemble,
    groovy,
  );
}

function whenAll(promises: readonly Value[], callback: Closure, groovy: Groovy): Task<Future> {
  const takesList = callback.parameterCount === 1 && callback.parameterTypes[0]?.isSubclassOf(types.List);
  const spreads = setups.get(groovy)?.completionSpreadsValues && !takesList;
  if (spreads && callback.parameterCount !== promises.length) {
    throw groovy.error(
      types.IllegalArgumentException,
      'Cannot run whenAllBound(), since the number of promises does not match the number of arguments to the supplied closure.',
    );
  }
  function* complete(): Task<Value> {
    const values = yield* valuesOf(promises, null, groovy);
    return yield* groovy.call(callback, spreads ? values : [listOf(values)]);
  }
  return task(callback, groovy, complete());
}

function* whenAnyFails(promises: readonly Value[], callback: Closure, groovy: Groovy): Task<Value> {
  const { failure } = yield* resultOf(waitAll([listOf(promises)], groovy));
  if (failure) yield* groovy.call(callback, [failure]);
  return failure ?? null;
}

const TASK_PROMISE: GroovyClass = defineClass<Future>({
  name: 'org.grails.async.factory.future.FutureTaskPromise',
  extends: FUTURE_TASK,
  implements: [PROMISE],
  methods: typed<Future>()({
    'then|onComplete(Closure)': (promise, [callback], groovy) => chain(promise, callback, 'value', groovy),
    'onError(Closure)': (promise, [callback], groovy) => chain(promise, callback, 'failure', groovy),
  }),
  unsupported: ['accept'],
});

const PROMISE_GROUP: GroovyClass = defineClass<Future>({
  name: 'grails.async.PromiseList',
  implements: [PROMISE],
  construct(_, groovy) {
    throw groovy.unsupported('a `PromiseList` that `tasks` did not make');
  },
  methods: typed<Future>()({
    'get()': (promises) => promises.get(null),
    'get(long, TimeUnit)': (promises, args) => promises.get(timeoutOf(args)),
  }),
  unsupported: [
    'accept',
    'then',
    'onComplete',
    'onError',
    'add',
    'leftShift',
    'put',
    'putAt',
    'isDone',
    'cancel',
  ],
});

const PROMISES: GroovyClass = defineClass({
  name: 'grails.async.Promises',
  statics: typed<GroovyClass>()({
    'task|createPromise(Closure)': (_, [work], groovy) => task(work, groovy),
    'tasks(List)': (_, [works], groovy) => group(works, listOf, groovy),
    'tasks(Closure, Closure...)': (_, works, groovy) => group(works, listOf, groovy),
    'tasks(Map)': (_, [works], groovy) => groupByKey(works, groovy),
    'createBoundPromise(Object)': (_, [value], groovy) => bound(value, groovy),
    waitAll: (_, args, groovy) => waitAll(args, groovy),
    'onComplete(List, Closure)': (_, [promises, callback], groovy) => whenAll(promises, callback, groovy),
    'onError(List, Closure)': (_, [promises, callback], groovy) =>
      task(callback, groovy, whenAnyFails(promises, callback, groovy)),
  }),
  unsupportedStatics: ['promiseFactory', 'setPromiseFactory', 'createPromise'],
});

export const promiseClasses: readonly GroovyClass[] = [PROMISE, PROMISES, PROMISE_GROUP];
