import { ACTION_ORDER, type EventOf, type FlushModeName, type TraceEvent } from '../events.ts';
import type { ObjectImage } from '../images.ts';
import type { TraceIndex } from './trace-index.ts';

export interface SessionState {
  readonly id: number;
  /** The thread that opened it. */
  readonly thread: number;
  readonly flushMode: FlushModeName;
  /** In the order in which they were queued; see `inFlushOrder`. */
  readonly queue: Set<EventOf<'queue'>>;
  /** The flush that is under way. */
  readonly flush: EventOf<'flush'> | null;
}

/** The open sessions, and the domain objects that the requests under way have met. */
export class MemoryState {
  constructor(
    readonly sessions = new Map<number, SessionState>(),
    readonly objects = new Map<number, ObjectImage>(),
    /** The thread that last altered each object. */
    readonly threads = new Map<number, number>(),
  ) {}

  copy(): MemoryState {
    const sessions = [...this.sessions].map(
      ([id, open]) => [id, { ...open, queue: new Set(open.queue) }] as const,
    );
    return new MemoryState(new Map(sessions), new Map(this.objects), new Map(this.threads));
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
      case 'test':
        this.#forgetLooseObjects(event.thread);
        break;
      case 'session-open':
        this.sessions.set(event.session, {
          id: event.session,
          flushMode: event.flushMode,
          thread: event.thread,
          queue: new Set(),
          flush: null,
        });
        break;
      case 'session-clear':
        this.#detachObjectsOf(event.session);
        this.#update(event.session, { queue: new Set() });
        break;
      case 'session-close':
        this.#detachObjectsOf(event.session);
        this.sessions.delete(event.session);
        break;
      case 'flush-mode':
        this.#update(event.session, { flushMode: event.flushMode });
        break;
      case 'flush':
        this.#update(event.session, { flush: event });
        break;
      case 'queue':
        this.sessions.get(event.session)?.queue.add(event);
        break;
      case 'statement':
        for (const done of index.causes(event, 'queue')) {
          this.sessions.get(done.session)?.queue.delete(done);
        }
        break;
    }
    for (const image of event.objects ?? []) {
      this.objects.set(image.ref, image);
      this.threads.set(image.ref, event.thread);
    }
  }

  /** Some actions, such as those of an inverse collection, leave the queue without any statement. A flush that fails leaves the rest in it. */
  #endFlushesBefore(event: TraceEvent, index: TraceIndex): void {
    for (const { id, flush } of this.sessions.values()) {
      const isOver = flush?.thread === event.thread && !index.spansAround(event).includes(flush);
      if (!isOver) continue;
      const hasFailed = event.kind === 'throw' || index.children(flush).at(-1)?.kind === 'throw';
      this.#update(id, hasFailed ? { flush: null } : { queue: new Set(), flush: null });
    }
  }

  /** A thread that is still in a session is still at work, and keeps its own. */
  #forgetLooseObjects(thread: number): void {
    const busy = new Set<number | undefined>([...this.sessions.values()].map((session) => session.thread));
    busy.delete(thread);
    for (const object of this.objects.values()) {
      if (this.holderOf(object) || busy.has(this.threads.get(object.ref))) continue;
      this.objects.delete(object.ref);
      this.threads.delete(object.ref);
    }
  }

  #detachObjectsOf(session: number): void {
    for (const object of this.objects.values()) {
      if (this.holderOf(object)?.id === session && object.status !== 'deleted') {
        this.objects.set(object.ref, { ...object, status: 'detached' });
      }
    }
  }

  #update(id: number, update: Partial<SessionState>): void {
    const session = this.sessions.get(id);
    if (session) this.sessions.set(id, { ...session, ...update });
  }
}

export function inFlushOrder(queue: Iterable<EventOf<'queue'>>): EventOf<'queue'>[] {
  return [...queue].sort((a, b) => ACTION_ORDER.indexOf(a.action) - ACTION_ORDER.indexOf(b.action));
}
