import type { Project, RunOptions, RunResult } from '../../runtime/app/index.ts';
import type { Fault } from '../../runtime/trace/fault.ts';
import { TRACE_VERSION } from '../../runtime/trace/trace.ts';

export interface Runner {
  /** Rejects only when there is no runtime left to run it on. */
  run(project: Project, options: RunOptions): Promise<RunResult>;
}

/** A runtime on another thread, which can be stopped whatever it is doing. */
export interface RuntimeThread extends Runner {
  terminate(): void;
}

/** A run stops itself well before this, even on a slow device. */
export const PATIENCE_MS = 15_000;

/** Runs projects on a thread, and replaces the thread when it dies or hangs. */
export class Watchdog implements Runner {
  #thread: Promise<RuntimeThread>;
  #lastRun: Promise<unknown> = Promise.resolve();

  private constructor(private readonly startThread: () => Promise<RuntimeThread>) {
    this.#thread = startThread();
  }

  static async start(startThread: () => Promise<RuntimeThread>): Promise<Watchdog> {
    const watchdog = new Watchdog(startThread);
    await watchdog.#thread;
    return watchdog;
  }

  /** Runs take turns, so that each has the whole deadline to itself. */
  run(project: Project, options: RunOptions): Promise<RunResult> {
    const result = this.#lastRun.then(() => this.#runNow(project, options));
    this.#lastRun = result.catch(() => undefined);
    return result;
  }

  /** A thread may die through no fault of the project, so each run gets a second one. */
  async #runNow(project: Project, options: RunOptions, isRetry: boolean = false): Promise<RunResult> {
    const thread = await this.#thread;
    try {
      return await withDeadline(thread.run(project, options), PATIENCE_MS);
    } catch (error) {
      thread.terminate();
      this.#thread = this.startThread();
      // The next run reports a failure to start.
      this.#thread.catch(() => undefined);
      return isRetry ? endedBy(faultFor(error)) : this.#runNow(project, options, true);
    }
  }
}

class DeadlineError extends Error {}

export function withDeadline<Value>(work: Promise<Value>, milliseconds: number): Promise<Value> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new DeadlineError(`No answer came in ${milliseconds / 1000} seconds.`)),
      milliseconds,
    );
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

function faultFor(error: unknown): Fault {
  const message = `${messageOf(error)} The run was stopped, and your next edit runs on a fresh Postgres.`;
  return { kind: error instanceof DeadlineError ? 'limit' : 'internal', message, at: null };
}

export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/\.?$/, '.');
}

function endedBy(fault: Fault): RunResult {
  return {
    trace: { version: TRACE_VERSION, ddl: [], tables: [], events: [], faults: [fault] },
    checks: [],
    notes: [],
  };
}
