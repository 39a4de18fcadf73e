import { failureOf, type Groovy, type GroovyClass, type Task, type Value } from '../../groovy/index.ts';
import type { SourcePosition } from '../../trace/position.ts';
import type { RunThread } from '../run-thread.ts';
import { Threads } from '../threads.ts';
import { threadExceptions } from './exceptions.ts';
import { JavaThread } from './java-thread.ts';
import { Synchronizer } from './synchronizer.ts';

export interface Job {
  readonly work: Task<unknown>;
  /** The closure, which the worker shares with whoever handed it in. */
  readonly shares: Value;
  readonly submitter: RunThread;
  readonly at: SourcePosition | null;
}

export interface PoolOptions {
  readonly size: number;
  /** The names of the workers, before their numbers. */
  readonly prefix: string;
  readonly isDaemon?: boolean;
}

/** Runs jobs in the order of their coming, on at most `size` threads. An idle worker is no thread of the run. */
export class ThreadPool extends Synchronizer {
  isShutdown: boolean = false;
  readonly queue: Job[] = [];
  private readonly idle: JavaThread[] = [];
  private readonly busy: Set<JavaThread> = new Set();

  constructor(
    type: GroovyClass,
    private readonly options: PoolOptions,
    groovy: Groovy,
  ) {
    super(type, 'executor', groovy);
  }

  get isWorking(): boolean {
    return this.busy.size > 0;
  }

  protected override get holders(): readonly number[] {
    return [...this.busy].flatMap(({ started }) => started?.thread.number ?? []);
  }

  *execute(work: Task<unknown>, shares: Value): Task<void> {
    const { scheduler } = this;
    // With a worker for every job, the order of two submissions changes nothing but the workers' names.
    if (this.options.size < Infinity) yield* scheduler.turn(`hand a task to ${this.label}`);
    this.gate.look();
    if (this.isShutdown)
      throw this.groovy.error(threadExceptions.RejectedExecution, 'The executor is shut down');
    this.add({ work, shares, submitter: scheduler.current, at: scheduler.recorder.position });
  }

  add(job: Job): void {
    const { size, prefix, isDaemon } = this.options;
    if (size < Infinity) this.gate.changed();
    if (this.busy.size >= size) {
      Threads.of(this.groovy).memory.share(`what ${this.label} holds`, job.shares, job.submitter);
      this.queue.push(job);
      return;
    }
    const count = this.busy.size + this.idle.length;
    const reused = size === Infinity || count >= size ? this.idle.shift() : undefined;
    const worker = reused ?? JavaThread.named(`${prefix}${count + 1}`);
    this.busy.add(worker);
    worker.start(
      this.work(worker, job),
      { shares: job.shares, parent: job.submitter, at: job.at, isDaemon },
      this.groovy,
    );
  }

  private *work(worker: JavaThread, first: Job): Task<void> {
    const threads = Threads.of(this.groovy);
    const isBounded = this.options.size < Infinity;
    for (let job: Job | undefined = first; job; job = this.queue.shift()) {
      threads.memory.inherit(job.submitter, this.scheduler.current);
      const failure = yield* failureOf(this.scheduler.recorder.at(job.at, job.work));
      if (failure) threads.logUncaught(failure, `Exception in thread "${worker.name}"`);
      if (!isBounded) break;
      yield* this.scheduler.turn(`ask ${this.label} for work`);
      this.gate.changed();
    }
    this.busy.delete(worker);
    this.idle.push(worker);
    if (isBounded || this.isShutdown) this.gate.changed();
    else this.gate.look();
  }
}
