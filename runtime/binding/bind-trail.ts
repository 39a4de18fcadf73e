import type { RunContext } from '../context/run-context.ts';
import type { Task, Value } from '../groovy/index.ts';
import type { EventDetails, EventId } from '../trace/events.ts';
import type { ValueImage } from '../trace/images.ts';

type Ending = Pick<EventDetails['bind'], 'outcome' | 'value' | 'code'>;

/** Collects what happens to one parameter, and tells it as one `bind` event. */
export class BindTrail {
  event: EventId | null = null;
  private readonly steps: string[] = [];
  private readonly raw: ValueImage;
  private ending: Ending = { outcome: 'skipped', value: null, code: null };

  constructor(
    private readonly context: RunContext,
    readonly parameter: string,
    raw: Value,
  ) {
    this.raw = context.images.of(raw);
  }

  step(text: string): void {
    if (this.steps.at(-1) !== text) this.steps.push(text);
  }

  /** Runs the work that puts the value in place, so that the changes it makes name this bind as their cause. */
  *deliver<T>(value: Value, work: Task<T>): Task<T> {
    const result = yield* this.context.recorder.because(this.bound(value), work);
    this.bound(value);
    return result;
  }

  bound(value: Value): EventId {
    this.ending = { outcome: 'bound', value: this.context.images.of(value), code: null };
    return this.tell();
  }

  skip(reason: string): void {
    this.step(reason);
    this.tell();
  }

  fail(code: string | null, reason: string): void {
    this.step(reason);
    this.ending = { outcome: 'failed', value: null, code };
    this.tell();
  }

  /** The event comes before the first change, and is brought up to date as more is known. */
  private tell(): EventId {
    const { recorder } = this.context;
    const details = { parameter: this.parameter, raw: this.raw, steps: [...this.steps], ...this.ending };
    if (this.event === null) this.event = recorder.record('bind', details);
    else recorder.revise(this.event, 'bind', details);
    return this.event;
  }
}
