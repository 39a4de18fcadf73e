import { ACTION_ORDER, type EventOf, type FlushModeName, type TraceEvent } from '../events.ts';
import type { ObjectImage } from '../images.ts';
import type { TraceIndex } from './trace-index.ts';

export interface SessionState {
  readonly id: number;
  readonly flushMode: FlushModeName;
  /** In the order in which they were queued; see `inFlushOrder`. */
  readonly queue: readonly EventOf<'queue'>[];
  /** The flush that is under way. */
  readonly flush: EventOf<'flush'> | null;
}

/** The open sessions, and the domain objects that the current request has met. */
export class MemoryState {
  constructor(
    readonly sessions = new Map<number, SessionState>(),
    readonly objects = new Map<number, ObjectImage>(),
  ) {}

  copy(): MemoryState {
    return new MemoryState(new Map(this.sessions), new Map(this.objects));
  }

  /** The open session that holds an object. */
  holderOf({ session, status }: ObjectImage): SessionState | undefined {
    if (session === null || status === 'transient' || status === 'detached') return undefined;
    return this.sessions.get(session);
  }

  apply(event: TraceEvent, index: TraceIndex): void {
    this.#endFlushesBefore(event, index);
    switch (event.kind) {
      case 'request':
        this.#forgetLooseObjects();
        break;
      case 'session-open':
        this.sessions.set(event.session, {
          id: event.session,
          flushMode: event.flushMode,
          queue: [],
          flush: null,
        });
        break;
      case 'session-clear':
        this.#detachObjectsOf(event.session);
        this.#update(event.session, () => ({ queue: [] }));
        break;
      case 'session-close':
        this.#detachObjectsOf(event.session);
        this.sessions.delete(event.session);
        break;
      case 'flush-mode':
        this.#update(event.session, () => ({ flushMode: event.flushMode }));
        break;
      case 'flush':
        this.#update(event.session, () => ({ flush: event }));
        break;
      case 'queue':
        this.#update(event.session, ({ queue }) => ({ queue: [...queue, event] }));
        break;
      case 'statement':
        for (const done of index.causes(event, 'queue')) {
          this.#update(done.session, ({ queue }) => ({ queue: queue.filter((action) => action !== done) }));
        }
        break;
    }
    for (const image of event.objects ?? []) this.objects.set(image.ref, image);
  }

  /** Some actions, such as those of an inverse collection, leave the queue without any statement. */
  #endFlushesBefore(event: TraceEvent, index: TraceIndex): void {
    for (const { id, flush } of this.sessions.values()) {
      const isOver = flush?.thread === event.thread && !index.spansAround(event).includes(flush);
      if (isOver) this.#update(id, () => ({ queue: [], flush: null }));
    }
  }

  #forgetLooseObjects(): void {
    for (const object of this.objects.values()) {
      if (!this.holderOf(object)) this.objects.delete(object.ref);
    }
  }

  #detachObjectsOf(session: number): void {
    for (const object of this.objects.values()) {
      if (this.holderOf(object)?.id === session && object.status !== 'deleted') {
        this.objects.set(object.ref, { ...object, status: 'detached' });
      }
    }
  }

  #update(id: number, update: (session: SessionState) => Partial<SessionState>): void {
    const session = this.sessions.get(id);
    if (session) this.sessions.set(id, { ...session, ...update(session) });
  }
}

export function inFlushOrder(queue: readonly EventOf<'queue'>[]): EventOf<'queue'>[] {
  return queue.toSorted((a, b) => ACTION_ORDER.indexOf(a.action) - ACTION_ORDER.indexOf(b.action));
}
