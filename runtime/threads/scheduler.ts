import type { Suspension, Task } from '../groovy/index.ts';
import type { EventId } from '../trace/events.ts';
import type { SourcePosition } from '../trace/position.ts';
import type { Causes, Recorder } from '../trace/recorder.ts';
import type { Obstacle, ThreadStep, WaitOutcome } from '../trace/threads/steps.ts';
import { requestOf, type Order, type ThreadKey } from '../trace/threads/turns.ts';
import { Clock } from './clock.ts';
import { RunThread } from './run-thread.ts';
import { isLimit, recordStandstill, standstill, tooManyThreads } from './standstill.ts';
import { TurnLog } from './turn-log.ts';
import { TurnOrder } from './turn-order.ts';

export { ThreadLocal } from './thread-local.ts';

const MAX_LIVE_THREADS = 200;
const MOST_JOBS_WAITED_FOR = 200;

const OFFER: Suspension = { reason: 'another thread may go first', isOptional: true };
const WAIT: Suspension = { reason: 'it waits for another thread' };

/** Hears when threads begin and cease to overlap, and when each one's turn begins and ends. */
export interface TurnListener {
  onOverlap(isOverlapping: boolean): void;
  beforeTurn(thread: RunThread): void;
  afterTurn(thread: RunThread): void;
}

export interface WaitOptions {
  readonly timeoutMs?: number | null;
  readonly causes?: Causes;
}

/**
 * Drives the threads of a run, one turn at a time.
 * Until a second thread starts there are no turns, and the first one simply runs.
 */
export class Scheduler {
  readonly clock: Clock = new Clock();
  readonly log: TurnLog;
  listener: TurnListener | null = null;
  current: RunThread = new RunThread(1, '0', 'main', idle());
  /** From the start of a second thread until the requests that were running then have ended. */
  isOverlapping: boolean = false;
  private live: RunThread[] = [];
  private readonly order: TurnOrder;
  private lastNumber: number = 1;
  private lastRequest: number = 0;
  private jobsWaitedFor: number = 0;
  private readonly uninterrupted: Set<RunThread> = new Set();

  /** A run of a search notes what each turn touches, and switches threads only where its order says. */
  constructor(
    readonly recorder: Recorder,
    isSearching: boolean = false,
  ) {
    this.log = new TurnLog(isSearching);
    this.order = new TurnOrder(isSearching ? 'stay' : 'alternate');
  }

  follow(order: Order): void {
    this.order.order = order;
  }

  get threads(): readonly RunThread[] {
    return this.live;
  }

  /** Runs `task` as the first thread, and then the threads that it has left behind. */
  run(task: Task<unknown>): void {
    this.current = new RunThread(1, '0', 'main', task);
    this.live = [this.current];
    try {
      this.takeTurn(this.current);
      while (this.live.some(({ isDaemon }) => !isDaemon)) this.proceed();
    } catch (error) {
      if (isLimit(error)) recordStandstill(this, false);
      throw error;
    }
  }

  /** The time as the program reads it. */
  now(): number {
    this.log.read('clock');
    return this.clock.now();
  }

  /** While threads overlap a statement takes no time, so that the order of turns does not show in timestamps. */
  tick(): void {
    if (!this.isOverlapping) this.clock.tick();
  }

  record(step: ThreadStep, causes: Causes = []): EventId {
    return this.recorder.record('thread', { step }, { causes });
  }

  /** Makes a thread that is ready to run. Its events stand in `span`. */
  spawn(key: ThreadKey, name: string, task: Task<void>, span: EventId | null): RunThread {
    if (this.live.length >= MAX_LIVE_THREADS) throw tooManyThreads(MAX_LIVE_THREADS, this.recorder.position);
    const thread = new RunThread(++this.lastNumber, key, name, task);
    thread.lane.span = span;
    thread.at = this.recorder.position;
    thread.after = this.log.release;
    this.live.push(thread);
    this.lastRequest = Math.max(this.lastRequest, requestOf(key));
    this.setOverlapping(true);
    return thread;
  }

  /** The first thread is about to serve a request. */
  beginRequest(key: ThreadKey, name: string): void {
    this.current.beginAs(key, name);
    this.lastRequest = requestOf(key);
    this.order.forgetLast();
  }

  /** A place where another thread may go first. `next` says what this one is about to do. */
  *turn(next: string, at: SourcePosition | null = this.recorder.position): Task<void> {
    if (!this.isOverlapping || this.uninterrupted.has(this.current)) return;
    Object.assign(this.current, { next, at });
    yield OFFER;
  }

  /** No other thread gets a turn during `work`, unless it has to wait. */
  *atomically<T>(work: Task<T>): Task<T> {
    const thread = this.current;
    if (this.uninterrupted.has(thread)) return yield* work;
    this.uninterrupted.add(thread);
    try {
      return yield* work;
    } finally {
      this.uninterrupted.delete(thread);
    }
  }

  *sleep(milliseconds: number): Task<void> {
    if (milliseconds <= 0) return yield* this.turn('go on');
    const until = this.now() + milliseconds;
    if (!this.isOverlapping && (this.clock.nextTimer?.due ?? Infinity) > until) {
      return this.clock.advanceTo(until);
    }
    const obstacle: Obstacle = { kind: 'time', label: `${milliseconds} ms`, holders: [] };
    const slept = this.record({ is: 'wait', obstacle, timeoutMs: null });
    Object.assign(this.current, { state: { is: 'asleep', until }, next: 'wake', at: this.recorder.position });
    yield WAIT;
    this.record({ is: 'wake', obstacle, outcome: 'free' }, [slept]);
  }

  /** Stops the running thread until somebody calls `wake` for it, or its time is up. */
  *wait(obstacle: () => Obstacle, { timeoutMs = null, causes }: WaitOptions = {}): Task<WaitOutcome> {
    const thread = this.current;
    const awaited = obstacle();
    const waited = this.record({ is: 'wait', obstacle: awaited, timeoutMs }, causes);
    const timer = timeoutMs === null ? null : this.clock.after(timeoutMs, () => this.wake(thread, 'timeout'));
    if (timer) this.log.read('clock');
    Object.assign(thread, { state: { is: 'waiting', obstacle }, next: 'go on', at: this.recorder.position });
    yield WAIT;
    if (timer) this.clock.cancel(timer);
    const { outcome, cause } = thread.waking;
    this.record({ is: 'wake', obstacle: awaited, outcome }, [waited, cause]);
    return outcome;
  }

  wake(thread: RunThread, outcome: WaitOutcome, cause: EventId | null = null): void {
    if (thread.state.is !== 'waiting') return;
    const after = this.log.release;
    Object.assign(thread, { state: { is: 'ready' }, waking: { outcome, cause }, after });
  }

  /** Holds the first thread back until `isOver` and every other one has run as far as it can without waiting. */
  *settle(isOver: () => boolean = () => true): Task<void> {
    if (!this.isOverlapping && (this.clock.nextTimer?.due ?? Infinity) > this.clock.now()) return;
    this.current.state = { is: 'idle', isOver };
    yield WAIT;
    this.clock.tick();
  }

  private takeTurn(thread: RunThread): void {
    this.current = thread;
    this.recorder.lane = thread.lane;
    this.listener?.beforeTurn(thread);
    if (thread.state.is === 'asleep') {
      this.log.write('clock');
      this.clock.advanceTo(thread.state.until);
    }
    thread.state = { is: 'ready' };
    if (thread.task.next().done) {
      thread.state = { is: 'ended' };
      this.live = this.live.filter((other) => other !== thread);
    }
    this.listener?.afterTurn(thread);
    this.log.end();
  }

  private proceed(): void {
    const ready = this.live.filter(({ canRun }) => canRun);
    const isAnyAwake = ready.some(({ state }) => state.is === 'ready');
    if (!isAnyAwake && this.passTime(ready)) return;
    if (ready.length === 0) throw standstill(this);
    if (!this.isOverlapping) return this.takeTurn(this.current);
    const thread = this.order.choose(ready, this.lastRequest);
    this.log.begin(thread, ready, this.recorder.events.length);
    this.takeTurn(thread);
  }

  /** With nobody awake, the next request comes or a timer fires. Gives false when neither is due before a sleeper. */
  private passTime(sleepers: readonly RunThread[]): boolean {
    const { clock } = this;
    const resting = this.live.find(({ state }) => state.is === 'idle' && state.isOver());
    const alarms = sleepers.map(({ state }) => (state.is === 'asleep' ? state.until : Infinity));
    const horizon = resting ? clock.now() : Math.min(...alarms);
    const timer =
      horizon === Infinity && !clock.isAwaited && !this.hopesForJob() ? undefined : clock.nextTimer;
    if (timer && timer.due <= horizon) clock.advanceTo(timer.due);
    else if (resting) this.resume(resting);
    else return false;
    return true;
  }

  /** A thread that waits for a queue or a latch may be served by a scheduled job, so the jobs get some rounds. */
  private hopesForJob(): boolean {
    const awaitsSignal = ({ isDaemon, state }: RunThread): boolean =>
      !isDaemon && state.is === 'waiting' && state.obstacle().kind === 'signal';
    return this.live.some(awaitsSignal) && ++this.jobsWaitedFor <= MOST_JOBS_WAITED_FOR;
  }

  /** What the first thread does between requests is no turn. */
  private resume(first: RunThread): void {
    first.after = this.log.release;
    this.setOverlapping(this.live.length > 1);
    this.takeTurn(first);
  }

  private setOverlapping(isOverlapping: boolean): void {
    this.isOverlapping = isOverlapping;
    this.listener?.onOverlap(isOverlapping);
  }
}

function* idle(): Task<void> {}
