import type { Suspension, Task } from '../groovy/index.ts';
import { Halt } from '../trace/fault.ts';
import type { SourcePosition } from '../trace/position.ts';
import { Clock } from './clock.ts';

/** A thread cannot go on until another one acts. */
class Wait implements Suspension {
  constructor(
    readonly reason: string,
    readonly at: SourcePosition | null,
  ) {}
}

/** What the framework binds to a thread, such as its session and its transaction. */
export class ThreadLocal<T> {
  private readonly values: Map<number, T> = new Map();

  constructor(
    private readonly scheduler: Scheduler,
    private readonly initial: () => T,
  ) {}

  get(): T {
    const { currentThread } = this.scheduler;
    const value = this.values.get(currentThread) ?? this.initial();
    this.values.set(currentThread, value);
    return value;
  }
}

/** Drives the run's one thread. */
export class Scheduler {
  readonly clock: Clock = new Clock();
  readonly currentThread: number = 1;

  /** With nobody else to act, a thread that waits would wait for ever, as it does on a real server. */
  run<T>(task: Task<T>): T {
    const step = task.next();
    if (step.done) return step.value;
    const at = step.value instanceof Wait ? step.value.at : null;
    throw Halt.limit(`This request would hang for ever: ${step.value.reason}.`, at);
  }

  *waitFor(reason: string, at: SourcePosition | null): Task<void> {
    yield new Wait(reason, at);
  }

  *sleep(milliseconds: number): Task<void> {
    this.clock.advance(milliseconds);
  }
}
