import type { Task, Throwable, Thrown } from '../groovy/index.ts';
import type { EventId } from '../trace/events.ts';
import type { ExceptionImage } from '../trace/images.ts';
import type { SourcePosition } from '../trace/position.ts';
import type { Causes, Lane, Recorder } from '../trace/recorder.ts';

/** Records where exceptions are thrown and caught, and remembers the event of each. */
export class ExceptionTracer {
  private readonly throws: WeakMap<Throwable, EventId> = new WeakMap();
  /** One entry for each attempt that a thread is in. */
  private readonly quiet: Lane[] = [];
  private nextCauses: Causes = [];
  private replaced: Throwable | null = null;

  constructor(private readonly recorder: Recorder) {}

  onThrow(throwable: Throwable, _at?: SourcePosition | null): void {
    const { recorder } = this;
    if (this.quiet.includes(recorder.lane)) return;
    const source = this.replaced ?? throwable.cause;
    const earlier = this.eventOf(throwable) ?? (source && this.eventOf(source));
    // An exception that is wrapped at once, as the framework's layers do, is one throw and not three.
    const replaced = earlier === recorder.events.length - 1 ? recorder.retract() : undefined;
    const causes = [...(replaced ? replaced.causes : [earlier]), ...this.nextCauses];
    const event = recorder.record('throw', { exception: imageOf(throwable) }, { causes });
    this.throws.set(throwable, event);
  }

  onCatch(throwable: Throwable, at: SourcePosition): void {
    const options = { at, causes: [this.eventOf(throwable)] };
    this.recorder.record('catch', { exception: imageOf(throwable) }, options);
  }

  /** Makes an exception whose throw names the events that led to it. */
  causedBy(causes: Causes, make: () => Thrown): Thrown {
    this.nextCauses = causes;
    try {
      return make();
    } finally {
      this.nextCauses = [];
    }
  }

  /** Makes an exception that takes another's place without keeping it as its cause. */
  replacing(original: Throwable, make: () => Thrown): Thrown {
    this.replaced = original;
    try {
      return make();
    } finally {
      this.replaced = null;
    }
  }

  /** Runs an attempt whose exception the framework swallows, so that it is no step of the story. */
  *quietly<T>(work: Task<T>): Task<T> {
    const { lane } = this.recorder;
    this.quiet.push(lane);
    try {
      return yield* work;
    } finally {
      this.quiet.splice(this.quiet.indexOf(lane), 1);
    }
  }

  eventOf(throwable: Throwable): EventId | undefined {
    return this.throws.get(throwable);
  }

  /** Outermost first. */
  chainOf(throwable: Throwable): ExceptionImage[] {
    const chain = new Set<Throwable>();
    for (let link: Throwable | null = throwable; link && !chain.has(link); link = link.cause) chain.add(link);
    return [...chain].map(imageOf);
  }
}

function imageOf({ type, message }: Throwable): ExceptionImage {
  return { class: type.name, message };
}
