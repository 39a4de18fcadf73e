import {
  defineClass,
  defineInterface,
  GroovyObject,
  typed,
  types,
  type Groovy,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { Mutex, WaitSet } from '../mutex.ts';
import { Threads } from '../threads.ts';
import { asVoid, timeoutOf } from './arguments.ts';
import { threadExceptions } from './exceptions.ts';

const LOCKS = 'java.util.concurrent.locks';
const LOCK = defineInterface(`${LOCKS}.Lock`);
const CONDITION = defineInterface(`${LOCKS}.Condition`);

class ReentrantLock extends GroovyObject {
  readonly type: GroovyClass = REENTRANT_LOCK;

  constructor(readonly mutex: Mutex) {
    super();
  }
}

class Condition extends GroovyObject {
  readonly type: GroovyClass = CONDITION_OBJECT;

  constructor(readonly waitSet: WaitSet) {
    super();
  }
}

function requireOwner(mutex: Mutex, groovy: Groovy, message: string | null = null): void {
  if (!mutex.isHeldByCurrentThread) throw groovy.error(threadExceptions.IllegalMonitorState, message);
}

function held(waitSet: WaitSet, groovy: Groovy, message?: string): WaitSet {
  requireOwner(waitSet.mutex, groovy, message);
  return waitSet;
}

function signal(waitSet: WaitSet, count: number): Value {
  waitSet.signal(count);
  return null;
}

function* unlock({ mutex }: ReentrantLock, groovy: Groovy): Task<Value> {
  requireOwner(mutex, groovy);
  // A `tryLock` can only fail while the lock is held, so it has to stay held for a turn.
  if (mutex.holds === 1) yield* Threads.of(groovy).scheduler.turn(`release ${mutex.label}`);
  mutex.release();
  return null;
}

function* inspect<T>({ mutex }: ReentrantLock, groovy: Groovy, answer: (mutex: Mutex) => T): Task<T> {
  yield* Threads.of(groovy).scheduler.turn(`look at ${mutex.label}`);
  mutex.gate.changed();
  return answer(mutex);
}

const REENTRANT_LOCK: GroovyClass = defineClass<ReentrantLock>({
  name: `${LOCKS}.ReentrantLock`,
  implements: [LOCK],
  construct([isFair], groovy) {
    const threads = Threads.of(groovy);
    return new ReentrantLock(
      new Mutex(threads.scheduler, 'lock', threads.labelOfNew('lock'), isFair === true),
    );
  },
  methods: typed<ReentrantLock>()({
    'lock|lockInterruptibly()': ({ mutex }) => asVoid(mutex.acquire()),
    'tryLock()': ({ mutex }) => mutex.acquire(0),
    'tryLock(long, TimeUnit)': ({ mutex }, args) => mutex.acquire(timeoutOf(args)),
    'unlock()': (self, _, groovy) => unlock(self, groovy),
    'isHeldByCurrentThread()': ({ mutex }) => mutex.isHeldByCurrentThread,
    'getHoldCount()': ({ mutex }) => (mutex.isHeldByCurrentThread ? mutex.holds : 0),
    'isLocked()': (self, _, groovy) => inspect(self, groovy, ({ owner }) => owner !== null),
    'getQueueLength()': (self, _, groovy) => inspect(self, groovy, ({ gate }) => gate.waiting),
    'hasQueuedThreads()': (self, _, groovy) => inspect(self, groovy, ({ gate }) => gate.waiting > 0),
    'newCondition()': ({ mutex }, _, groovy) =>
      new Condition(new WaitSet(Threads.of(groovy).scheduler, mutex)),
  }),
  unsupported: ['isFair', 'hasQueuedThread', 'hasWaiters', 'getWaitQueueLength'],
});

const CONDITION_OBJECT: GroovyClass = defineClass<Condition>({
  name: `${LOCKS}.AbstractQueuedSynchronizer$ConditionObject`,
  implements: [CONDITION],
  methods: typed<Condition>()({
    'await|awaitUninterruptibly()': ({ waitSet }, _, groovy) => asVoid(held(waitSet, groovy).await(null)),
    'await(long, TimeUnit)': ({ waitSet }, args, groovy) => held(waitSet, groovy).await(timeoutOf(args)),
    'signal()': ({ waitSet }, _, groovy) => signal(held(waitSet, groovy), 1),
    'signalAll()': ({ waitSet }, _, groovy) => signal(held(waitSet, groovy), Infinity),
  }),
  unsupported: ['awaitNanos', 'awaitUntil'],
});

export const lockClasses: readonly GroovyClass[] = [LOCK, CONDITION, REENTRANT_LOCK];

/** Gives every object `wait`, `notify` and `notifyAll`. */
export function addMonitorMethods(threads: Threads): void {
  const { groovy } = threads;
  const monitor = (object: Value): WaitSet =>
    held(threads.monitorOf(object), groovy, 'current thread is not owner');
  groovy.extend(types.Object, {
    methods: typed<Value>()({
      'wait(long?)': (self, [milliseconds]) => asVoid(monitor(self).await(Number(milliseconds) || null)),
      'notify()': (self) => signal(monitor(self), 1),
      'notifyAll()': (self) => signal(monitor(self), Infinity),
    }),
  });
}
