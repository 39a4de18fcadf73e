import type { Groovy, Task, Value } from '../../groovy/index.ts';
import type { SourcePosition } from '../../trace/position.ts';
import { Threads } from '../threads.ts';
import type { ThreadPool } from './thread-pool.ts';

export interface Timing {
  readonly initialDelay: number;
  readonly period: number;
  /** The period counts from the start of the run before, and not from its end. */
  readonly isFixedRate: boolean;
}

export interface RepeatedJob {
  readonly shares: Value;
  readonly at: SourcePosition | null;
  isWanted(): boolean;
  run(): Task<void>;
}

/** Hands a job to a pool again and again. It never keeps a run going: it comes due only while time passes anyway. */
export function repeat(pool: ThreadPool, timing: Timing, groovy: Groovy, job: RepeatedJob): void {
  const { scheduler } = Threads.of(groovy);
  const { clock, current: submitter } = scheduler;

  function* runAndPlan(due: number): Task<void> {
    yield* job.run();
    plan((timing.isFixedRate ? due : scheduler.now()) + Math.max(1, timing.period));
  }

  function plan(due: number): void {
    const fire = (): void => {
      if (job.isWanted()) pool.add({ work: runAndPlan(due), shares: job.shares, at: job.at, submitter });
    };
    clock.after(due - scheduler.now(), fire, true);
  }

  plan(scheduler.now() + timing.initialDelay);
}
