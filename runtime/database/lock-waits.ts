import type { Task } from '../groovy/index.ts';
import type { RunThread } from '../threads/run-thread.ts';
import type { Scheduler } from '../threads/scheduler.ts';
import type { EventId } from '../trace/events.ts';
import type { Obstacle } from '../trace/threads/steps.ts';
import type { Backend } from './backend.ts';
import type { Timeouts } from './timeouts.ts';
import { SqlError } from './sql-error.ts';

/** Postgres' `deadlock_timeout`: a statement looks for a cycle once, after it has waited this long. */
const DEADLOCK_TIMEOUT = 1_000;
/** Postgres' message names processes and transactions by numbers that mean nothing outside it. */
const FIRST_PROCESS = 100;
const FIRST_TRANSACTION = 700;

export interface LockWait extends Pick<Obstacle, 'kind' | 'label'> {
  readonly holder: Backend;
  readonly where: string | null;
}

interface Waiter {
  readonly backend: Backend;
  readonly thread: RunThread;
  readonly wait: LockWait;
  readonly obstacle: Obstacle;
  readonly event: EventId;
  cycle: readonly Waiter[];
}

/** The wait of a statement has ended in an error. */
export class WaitFailure extends Error {
  constructor(
    readonly error: SqlError,
    readonly woken: EventId,
  ) {
    super(error.message);
  }
}

/** Which transaction waits for which. */
export class LockWaits {
  private readonly waiters: Map<Backend, Waiter> = new Map();

  constructor(private readonly scheduler: Scheduler) {}

  /** Gives the event with which the wait ended, or throws a `WaitFailure`. */
  *await(backend: Backend, wait: LockWait, timeouts: Timeouts, cause: EventId | undefined): Task<EventId> {
    const { scheduler } = this;
    const { clock, recorder, current: thread } = scheduler;
    const obstacle = { kind: wait.kind, label: wait.label, holders: [wait.holder.thread] };
    const waiter: Waiter = { backend, thread, wait, obstacle, event: recorder.events.length, cycle: [] };
    const limit = timeouts.ofWait();
    // Of two that wait for each other, the one that began first is the one to find out.
    scheduler.log.write('the order of waits');
    this.waiters.set(backend, waiter);
    const isChecked = limit === null || limit.milliseconds > DEADLOCK_TIMEOUT;
    const check = isChecked ? clock.after(DEADLOCK_TIMEOUT, () => this.lookForCycle(waiter)) : null;
    const outcome = yield* scheduler.wait(() => obstacle, {
      timeoutMs: limit?.milliseconds,
      causes: [cause],
    });
    if (check) clock.cancel(check);
    this.waiters.delete(backend);

    const woken = recorder.events.length - 1;
    if (outcome === 'free') return woken;
    const error = outcome === 'timeout' && limit ? limit.error : deadlockError(waiter);
    throw new WaitFailure(error, woken);
  }

  released(holder: Backend, cause: EventId): void {
    for (const waiter of this.waiters.values()) {
      if (waiter.wait.holder === holder) this.wake(waiter, 'free', cause);
    }
  }

  private lookForCycle(victim: Waiter): void {
    const cycle: Waiter[] = [];
    for (let next: Waiter | undefined = victim; !cycle.includes(victim) || next !== victim;) {
      if (!next || cycle.includes(next) || next.thread.state.is !== 'waiting') return;
      cycle.push(next);
      next = this.waiters.get(next.wait.holder);
    }
    victim.cycle = cycle;
    const { recorder } = this.scheduler;
    const edges = cycle.map(({ thread, obstacle }) => ({ thread: thread.number, obstacle }));
    recorder.lane = victim.thread.lane;
    const options = { at: victim.thread.at, causes: cycle.map(({ event }) => event) };
    this.wake(victim, 'deadlock', recorder.record('thread', { step: { is: 'deadlock', edges } }, options));
  }

  private wake({ backend, thread }: Waiter, outcome: 'free' | 'deadlock', cause: EventId): void {
    this.waiters.delete(backend);
    this.scheduler.wake(thread, outcome, cause);
  }
}

function deadlockError({ cycle, wait }: Waiter): SqlError {
  const lines = cycle.map(
    ({ backend, wait: { holder } }) =>
      `Process ${FIRST_PROCESS + backend.thread} waits for ShareLock on transaction ${FIRST_TRANSACTION + holder.age}; ` +
      `blocked by process ${FIRST_PROCESS + holder.thread}.`,
  );
  const hint = 'See server log for query details.';
  return new SqlError('40P01', 'deadlock detected', lines.join('\n'), hint, null, wait.where);
}
