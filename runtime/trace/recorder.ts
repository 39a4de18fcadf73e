import type { EventDetails, EventId, EventKind, TraceEvent } from './events.ts';
import { Halt } from './fault.ts';
import type { ObjectImage } from './images.ts';
import type { SourcePosition } from './position.ts';

export const MAX_EVENTS = 300_000;

/** A cause that may not exist is welcome, and left out. */
export type Causes = readonly (EventId | null | undefined)[];

export interface EventOptions {
  readonly causes?: Causes;
  /** Where the running code is, unless given. */
  readonly at?: SourcePosition | null;
  readonly objects?: readonly ObjectImage[];
}

/** What the recorder keeps apart for each thread. */
export class Lane {
  span: EventId | null = null;
  /** The reason for whatever the running code does next, such as the bind that calls a setter. */
  motive: EventId | null = null;
  /** Shows events at `shown` for as long as the code stays at `over`. */
  pin: { readonly shown: SourcePosition | null; readonly over: SourcePosition | null } | null = null;

  constructor(readonly thread: number) {}
}

/** Collects the events of one run. */
export class Recorder {
  readonly events: TraceEvent[] = [];
  /** Hears of each event as it is recorded. */
  listener: ((event: TraceEvent) => void) | null = null;
  lane: Lane = new Lane(1);

  constructor(private readonly codePosition: () => SourcePosition | null) {}

  get position(): SourcePosition | null {
    const { pin } = this.lane;
    const position = this.codePosition();
    return pin !== null && pin.over === position ? pin.shown : position;
  }

  record<Kind extends EventKind>(
    kind: Kind,
    details: EventDetails[Kind],
    options: EventOptions = {},
  ): EventId {
    const id = this.events.length;
    const at = options.at === undefined ? this.position : options.at;
    if (id >= MAX_EVENTS) {
      throw Halt.limit(
        `The run was stopped after ${MAX_EVENTS.toLocaleString('en')} steps. Is a loop endless?`,
        at,
      );
    }
    const causes = distinct(options.causes);
    const { thread, span } = this.lane;
    const objects = options.objects?.length ? { objects: options.objects } : null;
    // The compiler cannot tell that a generic kind and its details belong together.
    const event = { id, kind, thread, span, at, causes, ...details, ...objects } as unknown as TraceEvent;
    this.events.push(event);
    this.listener?.(event);
    return id;
  }

  /** Takes back the latest event, so that a better account of the same thing can replace it. */
  retract(): TraceEvent | undefined {
    return this.events.pop();
  }

  /** Adds what an event's work did to the objects, which is known only after it was recorded. */
  amend(id: EventId, objects: readonly ObjectImage[]): void {
    const event = this.events[id];
    if (event)
      this.events[id] = Object.assign({}, event, { objects: [...(event.objects ?? []), ...objects] });
  }

  /** Completes an event that had to be recorded before all of it was known, such as a bind before its changes. */
  revise<Kind extends EventKind>(id: EventId, kind: Kind, details: EventDetails[Kind]): void {
    const event = this.events[id];
    if (event?.kind === kind) this.events[id] = Object.assign({}, event, details);
  }

  /** Makes `span` the enclosing span of everything that `work` records. */
  within<Yield, Result>(span: EventId, work: Generator<Yield, Result, void>): Generator<Yield, Result, void> {
    return this.during('span', span, work);
  }

  /** Makes `motive` a cause of the changes that `work` makes. */
  because<Yield, Result>(
    motive: EventId,
    work: Generator<Yield, Result, void>,
  ): Generator<Yield, Result, void> {
    return this.during('motive', motive, work);
  }

  /** Places the framework's own work on a line, such as a commit on the brace that ends its method. */
  at<Yield, Result>(
    shown: SourcePosition | null,
    work: Generator<Yield, Result, void>,
  ): Generator<Yield, Result, void> {
    return this.during('pin', { shown, over: this.codePosition() }, work);
  }

  private *during<Key extends 'span' | 'motive' | 'pin', Yield, Result>(
    key: Key,
    value: Lane[Key],
    work: Generator<Yield, Result, void>,
  ): Generator<Yield, Result, void> {
    const { lane } = this;
    const before = lane[key];
    lane[key] = value;
    try {
      return yield* work;
    } finally {
      lane[key] = before;
    }
  }
}

function distinct(causes: Causes = []): EventId[] {
  const present = causes.filter((cause) => typeof cause === 'number');
  return present.length > 1 ? [...new Set(present)] : present;
}
