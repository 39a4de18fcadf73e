import type { Task } from '../groovy/index.ts';
import type { EventId } from '../trace/events.ts';
import type { Obstacle } from '../trace/threads/steps.ts';
import { Gate } from './gate.ts';
import type { RunThread } from './run-thread.ts';
import type { Scheduler } from './scheduler.ts';

/** A monitor or a `ReentrantLock`: one thread holds it, and may take it again. */
export class Mutex {
  owner: RunThread | null = null;
  holds: number = 0;
  readonly gate: Gate;
  private acquired: EventId | null = null;
  private readonly line: RunThread[] = [];

  constructor(
    private readonly scheduler: Scheduler,
    kind: 'monitor' | 'lock',
    readonly label: string,
    /** A fair one goes to the thread that has waited longest. */
    private readonly isFair: boolean = false,
  ) {
    const obstacle = (): Obstacle => ({ kind, label, holders: this.owner ? [this.owner.number] : [] });
    this.gate = new Gate(scheduler, label, obstacle);
  }

  get isHeldByCurrentThread(): boolean {
    return this.owner === this.scheduler.current;
  }

  *acquire(timeoutMs: number | null = null): Task<boolean> {
    const { scheduler, label } = this;
    if (!this.isHeldByCurrentThread) {
      yield* scheduler.turn(`take ${label}`);
      const thread = scheduler.current;
      const mayOvertake = !this.isFair || timeoutMs === 0;
      const isOpen = (): boolean => this.owner === null && (mayOvertake || this.line[0] === thread);
      this.line.push(thread);
      if (this.isFair) this.gate.changed();
      const isFree = yield* this.gate.until(isOpen, { timeoutMs, causes: [this.acquired] });
      this.line.splice(this.line.indexOf(thread), 1);
      if (!isFree) return false;
      this.owner = thread;
      this.acquired = scheduler.record({ is: 'acquire', label });
      this.gate.changed();
    }
    this.holds++;
    return true;
  }

  release(): void {
    if (--this.holds > 0) return;
    this.owner = null;
    this.gate.changed(this.scheduler.record({ is: 'release', label: this.label }, [this.acquired]));
  }

  /** Gives it up for the time of `work`, as `wait()` does. */
  *without<T>(work: Task<T>): Task<T> {
    const { holds } = this;
    this.holds = 1;
    this.release();
    const result = yield* work;
    yield* this.acquire();
    this.holds = holds;
    return result;
  }
}

/** The threads that have called `wait()` on a monitor, or `await()` on a lock's condition. */
export class WaitSet {
  private readonly unsignalled: RunThread[] = [];
  private readonly gate: Gate;
  private readonly label: string;

  constructor(
    private readonly scheduler: Scheduler,
    readonly mutex: Mutex,
  ) {
    const label = (this.label = `a signal on ${mutex.label}`);
    this.gate = new Gate(scheduler, mutex.label, () => ({ kind: 'signal', label, holders: [] }));
  }

  *await(timeoutMs: number | null): Task<boolean> {
    const { unsignalled } = this;
    const thread = this.scheduler.current;
    unsignalled.push(thread);
    const isSignalled = yield* this.mutex.without(
      this.gate.until(() => !unsignalled.includes(thread), { timeoutMs }),
    );
    if (unsignalled.includes(thread)) unsignalled.splice(unsignalled.indexOf(thread), 1);
    return isSignalled;
  }

  signal(count: number): void {
    this.unsignalled.splice(0, count);
    this.gate.changed(this.scheduler.record({ is: 'signal', label: this.label }));
  }
}
