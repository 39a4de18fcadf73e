import type { EventId, EventKind, EventOf, TraceEvent } from '../events.ts';
import type { ObjectImage } from '../images.ts';
import type { Trace } from '../trace.ts';

export function isKind<Kind extends EventKind>(kind: Kind): (event: TraceEvent) => event is EventOf<Kind> {
  return (event): event is EventOf<Kind> => event.kind === kind;
}

/** Answers questions about how a trace's events hang together: spans, causes, effects and objects. */
export class TraceIndex {
  readonly events: readonly TraceEvent[];
  /** In the order of their file. Those that run at the same time may begin in another. */
  readonly requests: readonly EventOf<'request'>[];
  /** The requests, and then the tests. */
  readonly scenes: readonly EventOf<'request' | 'test'>[];
  /** More than one thread has an event. */
  readonly hasThreads: boolean;
  readonly #byKind = new Map<EventKind, TraceEvent[]>();
  readonly #children = new Map<EventId, TraceEvent[]>();
  readonly #descendants = new Map<EventId, readonly TraceEvent[]>();
  readonly #effects = new Map<EventId, TraceEvent[]>();
  readonly #ends = new Map<number, EventOf<'commit' | 'rollback'>>();
  readonly #histories = new Map<number, { since: EventId; image: ObjectImage }[]>();

  constructor(readonly trace: Trace) {
    this.events = trace.events;
    this.requests = trace.events
      .filter(isKind('request'))
      .sort((a, b) => (a.at?.line ?? 0) - (b.at?.line ?? 0));
    this.scenes = [...this.requests, ...trace.events.filter(isKind('test'))];
    this.hasThreads = trace.events.some(({ thread }) => thread !== trace.events[0]?.thread);
    for (const event of trace.events) {
      append(this.#byKind, event.kind, event);
      if (event.span !== null) append(this.#children, event.span, event);
      if (event.kind === 'commit' || event.kind === 'rollback') this.#ends.set(event.transaction, event);
      for (const cause of event.causes) append(this.#effects, cause, event);
      for (const image of event.objects ?? []) append(this.#histories, image.ref, { since: event.id, image });
    }
  }

  /** The request or test that begins first. */
  get opening(): TraceEvent | undefined {
    return this.ofKind('request')[0] ?? this.scenes[0];
  }

  event(id: EventId): TraceEvent {
    const event = this.events[id];
    if (!event) throw new RangeError(`The trace has no event ${id}.`);
    return event;
  }

  ofKind<Kind extends EventKind>(kind: Kind): readonly EventOf<Kind>[] {
    return (this.#byKind.get(kind) ?? []) as EventOf<Kind>[];
  }

  /** The spans that enclose an event, outermost first. */
  spansAround(event: TraceEvent): TraceEvent[] {
    const spans: TraceEvent[] = [];
    for (let id = event.span; id !== null; id = this.event(id).span) spans.push(this.event(id));
    return spans.reverse();
  }

  /** The innermost span of a kind that encloses an event, or that the event itself opens. */
  enclosing<Kind extends EventKind>(event: TraceEvent, kind: Kind): EventOf<Kind> | undefined {
    let inner = event;
    while (inner.kind !== kind && inner.span !== null) inner = this.event(inner.span);
    return isKind(kind)(inner) ? inner : undefined;
  }

  children(span: TraceEvent): readonly TraceEvent[] {
    return this.#children.get(span.id) ?? [];
  }

  /** In the order in which they happened. Events of other threads may lie between them. */
  descendants(span: TraceEvent): readonly TraceEvent[] {
    const known = this.#descendants.get(span.id);
    if (known) return known;

    const found = [...this.children(span)];
    for (const event of found) for (const child of this.children(event)) found.push(child);
    this.#descendants.set(
      span.id,
      found.sort((a, b) => a.id - b.id),
    );
    return found;
  }

  /** The request or the startup that an event belongs to; or the event itself, outside any span. */
  rootOf(event: TraceEvent): TraceEvent {
    return event.span === null ? event : this.rootOf(this.event(event.span));
  }

  beginOf(transaction: number | null): EventOf<'begin'> | undefined {
    return this.ofKind('begin').find((begin) => begin.transaction === transaction);
  }

  endOf(transaction: number | null): EventOf<'commit' | 'rollback'> | undefined {
    return transaction === null ? undefined : this.#ends.get(transaction);
  }

  responseTo(request: EventOf<'request'>): EventOf<'response'> | undefined {
    return this.children(request).findLast(isKind('response'));
  }

  resultOf(test: EventOf<'test'>): EventOf<'test-result'> | undefined {
    return this.children(test).findLast(isKind('test-result'));
  }

  causes<Kind extends EventKind>(event: TraceEvent, kind: Kind): EventOf<Kind>[] {
    return event.causes.map((id) => this.event(id)).filter(isKind(kind));
  }

  cause<Kind extends EventKind>(event: TraceEvent, kind: Kind): EventOf<Kind> | undefined {
    return this.causes(event, kind)[0];
  }

  /** The nearest event of a kind among the causes, their causes, and so on. */
  origin<Kind extends EventKind>(event: TraceEvent, kind: Kind): EventOf<Kind> | undefined {
    const pending = new Set(event.causes);
    for (const id of pending) {
      const cause = this.event(id);
      if (isKind(kind)(cause)) return cause;
      for (const earlier of cause.causes) pending.add(earlier);
    }
    return undefined;
  }

  effects<Kind extends EventKind>(event: TraceEvent, kind: Kind): EventOf<Kind>[] {
    return (this.#effects.get(event.id) ?? []).filter(isKind(kind));
  }

  /** The changes by which a bind delivers its value. As its effects, they are recorded straight after it. */
  changesBoundBy(event: TraceEvent): EventOf<'change'>[] {
    if (event.kind !== 'bind') return [];
    return this.effects(event, 'change').filter(({ id }, position) => id === event.id + position + 1);
  }

  /** An object as it was just after an event, or as it first appears if that is later. */
  objectAt(ref: number, event: TraceEvent): ObjectImage | undefined {
    const history = this.#histories.get(ref) ?? [];
    return (history.findLast(({ since }) => since <= event.id) ?? history[0])?.image;
  }
}

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
