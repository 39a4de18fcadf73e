import type { RunThread } from './run-thread.ts';

/** What the framework binds to a thread, such as its session and its transaction. */
export class ThreadLocal<T> {
  private readonly values: WeakMap<RunThread, T> = new WeakMap();

  constructor(
    private readonly scheduler: { readonly current: RunThread },
    private readonly initial: () => T,
  ) {}

  get(): T {
    const thread = this.scheduler.current;
    const value = this.values.get(thread) ?? this.initial();
    this.values.set(thread, value);
    return value;
  }
}
