import type { Groovy, Task, Value } from '../../groovy/index.ts';
import type { SourcePosition } from '../../trace/position.ts';
import { Threads } from '../threads.ts';
import type { ThreadPool } from './thread-pool.ts';

/** When a job is next due, given the time and when it was last due. Null is never. */
export type Timetable = (now: number, lastDue: number | null) => number | null;

/** At a fixed rate, the period counts from the start of the run before, and otherwise from its end. */
export function periodically(initialDelay: number, period: number, isFixedRate: boolean): Timetable {
  return (now, lastDue) =>
    lastDue === null ? now + initialDelay : (isFixedRate ? lastDue : now) + Math.max(1, period);
}

export interface RepeatedJob {
  readonly shares: Value;
  readonly at: SourcePosition | null;
  isWanted(): boolean;
  run(): Task<void>;
}

/** Hands a job to a pool again and again. It never keeps a run going: it comes due only while time passes anyway. */
export function repeat(pool: ThreadPool, timetable: Timetable, groovy: Groovy, job: RepeatedJob): void {
  const { scheduler } = Threads.of(groovy);
  const { clock, current: submitter } = scheduler;

  function* runAndPlan(due: number): Task<void> {
    yield* job.run();
    plan(due);
  }

  function plan(lastDue: number | null): void {
    const due = timetable(scheduler.now(), lastDue);
    if (due === null) return;
    const fire = (): void => {
      if (job.isWanted()) pool.add({ work: runAndPlan(due), shares: job.shares, at: job.at, submitter });
    };
    clock.after(due - scheduler.now(), fire, true);
  }

  plan(null);
}
