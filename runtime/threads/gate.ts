import type { Task } from '../groovy/index.ts';
import type { EventId } from '../trace/events.ts';
import type { Obstacle } from '../trace/threads/steps.ts';
import type { RunThread } from './run-thread.ts';
import type { Scheduler, WaitOptions } from './scheduler.ts';

/** A place where threads wait for a condition. Every lock, latch, queue and future is built on one. */
export class Gate {
  private readonly waiters: Map<RunThread, () => boolean> = new Map();

  /** `resource` names it to the search, and is the same in every order of turns. */
  constructor(
    private readonly scheduler: Scheduler,
    private readonly resource: string,
    private readonly obstacle: () => Obstacle,
  ) {}

  get waiting(): number {
    return this.waiters.size;
  }

  look(): void {
    this.scheduler.log.read(this.resource);
  }

  /** Gives false when the time is up first. Nothing else runs between `isOpen` and the caller's next step. */
  *until(isOpen: () => boolean, { timeoutMs = null, causes }: WaitOptions = {}): Task<boolean> {
    const { scheduler } = this;
    const thread = scheduler.current;
    const deadline = timeoutMs === null ? null : scheduler.clock.now() + timeoutMs;
    for (this.look(); !isOpen(); this.look()) {
      const left = deadline === null ? null : deadline - scheduler.clock.now();
      if (left !== null && left <= 0) return false;
      this.waiters.set(thread, isOpen);
      const outcome = yield* scheduler.wait(this.obstacle, { timeoutMs: left, causes });
      this.waiters.delete(thread);
      if (outcome === 'timeout') return false;
    }
    return true;
  }

  /** Wakes those for whom it is open now. Each looks again when its turn comes, since another may be quicker. */
  changed(cause: EventId | null = null): void {
    this.scheduler.log.write(this.resource);
    for (const [thread, isOpen] of this.waiters) if (isOpen()) this.scheduler.wake(thread, 'free', cause);
  }
}
