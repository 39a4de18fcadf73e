import {
  defineClass,
  intValue,
  isNumber,
  typed,
  types,
  type Groovy,
  type GroovyClass,
  type Task,
  type Value,
} from '../../groovy/index.ts';
import { asVoid, perform, timeoutOf } from './arguments.ts';
import { threadExceptions } from './exceptions.ts';
import { Synchronizer } from './synchronizer.ts';

/** A latch or a semaphore. */
class Counter extends Synchronizer {
  count: number = 0;

  *take(permits: number, timeoutMs: number | null): Task<boolean> {
    if (!(yield* this.awaitUntil(() => this.count >= permits, timeoutMs))) return false;
    this.count -= permits;
    this.gate.changed();
    return true;
  }
}

class Barrier extends Synchronizer {
  parties: number = 0;
  action: Value = null;
  private round: { arrived: number; end: 'tripped' | 'broken' | null } = { arrived: 0, end: null };

  *arrive(timeoutMs: number | null): Task<Value> {
    const { groovy } = this;
    yield* this.scheduler.turn(`wait at ${this.label}`);
    const { round } = this;
    const missing = this.parties - ++round.arrived;
    this.gate.changed();
    if (missing === 0 && round.end === null) {
      this.round = { arrived: 0, end: null };
      if (this.action !== null) yield* perform(this.action, groovy);
      round.end = 'tripped';
      this.announce();
    } else if (!(yield* this.gate.until(() => round.end !== null, { timeoutMs }))) {
      round.end = 'broken';
      this.announce();
      throw groovy.error(types.TimeoutException, null);
    }
    if (round.end === 'broken') throw groovy.error(threadExceptions.BrokenBarrier, null);
    return missing;
  }
}

function countFrom(argument: Value | undefined, least: number, groovy: Groovy): number {
  const count = argument !== undefined && isNumber(argument) ? intValue(argument) : -Infinity;
  if (count < least) throw groovy.error(types.IllegalArgumentException, least === 0 ? 'count < 0' : null);
  return count;
}

const LATCH: GroovyClass = defineClass<Counter>({
  name: 'java.util.concurrent.CountDownLatch',
  construct: ([count], groovy) =>
    Object.assign(new Counter(LATCH, 'latch', groovy), { count: countFrom(count, 0, groovy) }),
  methods: typed<Counter>()({
    'countDown()': (latch) => latch.change(() => (latch.count = Math.max(0, latch.count - 1))),
    'await()': (latch) => asVoid(latch.awaitUntil(() => latch.count === 0, null)),
    'await(long, TimeUnit)': (latch, args) => latch.awaitUntil(() => latch.count === 0, timeoutOf(args)),
    'getCount()': (latch) => latch.look(() => BigInt(latch.count)),
  }),
});

const SEMAPHORE: GroovyClass = defineClass<Counter>({
  name: 'java.util.concurrent.Semaphore',
  construct: ([count], groovy) =>
    Object.assign(new Counter(SEMAPHORE, 'semaphore', groovy), {
      count: countFrom(count, -(2 ** 31), groovy),
    }),
  methods: typed<Counter>()({
    'acquire|acquireUninterruptibly(int?)': (self, [permits = 1]) => asVoid(self.take(permits, null)),
    'tryAcquire(int?)': (self, [permits = 1]) => self.take(permits, 0),
    'tryAcquire(long, TimeUnit)': (self, args) => self.take(1, timeoutOf(args)),
    'tryAcquire(int, long, TimeUnit)': (self, [permits, ...timeout]) =>
      self.take(permits, timeoutOf(timeout)),
    'release(int?)': (self, [permits = 1]) => self.change(() => (self.count += permits)),
    'availablePermits()': (self) => self.look(() => self.count),
  }),
  unsupported: ['drainPermits', 'getQueueLength', 'hasQueuedThreads', 'isFair'],
});

const BARRIER: GroovyClass = defineClass<Barrier>({
  name: 'java.util.concurrent.CyclicBarrier',
  construct: ([parties, action = null], groovy) =>
    Object.assign(new Barrier(BARRIER, 'barrier', groovy), {
      parties: countFrom(parties, 1, groovy),
      action,
    }),
  methods: typed<Barrier>()({
    'await()': (barrier) => barrier.arrive(null),
    'await(long, TimeUnit)': (barrier, args) => barrier.arrive(timeoutOf(args)),
    'getParties()': ({ parties }) => parties,
  }),
  unsupported: ['reset', 'isBroken', 'getNumberWaiting'],
});

export const counterClasses: readonly GroovyClass[] = [LATCH, SEMAPHORE, BARRIER];
