import { GroovyObject, type Groovy, type GroovyClass, type Task } from '../../groovy/index.ts';
import { Gate } from '../gate.ts';
import type { Scheduler } from '../scheduler.ts';
import { Threads } from '../threads.ts';

/** An object through which threads signal each other: a latch, a queue, a future. Each use of it is a turn. */
export abstract class Synchronizer extends GroovyObject {
  protected readonly scheduler: Scheduler;
  protected readonly gate: Gate;
  protected readonly label: string;

  constructor(
    readonly type: GroovyClass,
    noun: string,
    protected readonly groovy: Groovy,
  ) {
    super();
    const threads = Threads.of(groovy);
    const label = threads.labelOfNew(noun);
    this.label = label;
    this.scheduler = threads.scheduler;
    this.gate = new Gate(this.scheduler, label, () => ({ kind: 'signal', label, holders: this.holders }));
  }

  /** The threads that have to act before a waiter can go on, where that is known. */
  protected get holders(): readonly number[] {
    return [];
  }

  *look<T>(answer: () => T): Task<T> {
    yield* this.scheduler.turn(`look at ${this.label}`);
    this.gate.look();
    return answer();
  }

  *awaitUntil(isOpen: () => boolean, timeoutMs: number | null): Task<boolean> {
    yield* this.scheduler.turn(`wait for ${this.label}`);
    return yield* this.gate.until(isOpen, { timeoutMs });
  }

  *change(change: () => void): Task<null> {
    yield* this.scheduler.turn(`signal ${this.label}`);
    change();
    return this.announce();
  }

  announce(): null {
    this.gate.changed(this.scheduler.record({ is: 'signal', label: this.label }));
    return null;
  }
}
