import type { ActionKind, TraceEvent } from '../events.ts';
import type { ObjectImage, PropertyImage } from '../images.ts';
import type { TraceIndex } from '../state/trace-index.ts';

const DELETIONS: readonly ActionKind[] = ['delete', 'orphan-removal'];

/** What a session still owes the database for one object. */
export interface PendingWrite {
  readonly action: 'insert' | 'update' | 'delete';
  readonly object: ObjectImage;
  /** The `save()`, the `delete()` or the latest change that asked for it. */
  readonly since: TraceEvent;
}

/** Follows what each session has yet to write, whether it is in the action queue or only in a changed object. */
export class PendingWrites {
  readonly #bySession = new Map<number | null, Map<number, PendingWrite>>();
  readonly #sessionOfTransaction = new Map<number, number>();

  constructor(private readonly index: TraceIndex) {}

  of(session: number | undefined): ReadonlyMap<number, PendingWrite> {
    return this.#bySession.get(session ?? null) ?? new Map();
  }

  sessionOf(transaction: number | null): number | undefined {
    return transaction === null ? undefined : this.#sessionOfTransaction.get(transaction);
  }

  apply(event: TraceEvent): void {
    if (event.kind === 'begin') this.#sessionOfTransaction.set(event.transaction, event.session);
    for (const { action, session, object } of event.kind === 'statement'
      ? this.index.causes(event, 'queue')
      : []) {
      if (DELETIONS.includes(action)) this.#bySession.get(session)?.delete(object);
    }
    for (const object of event.objects ?? []) this.#see(object, event);

    if (event.kind === 'session-close' || event.kind === 'session-clear')
      this.#bySession.delete(event.session);
    if (event.kind === 'rollback') this.#bySession.delete(this.sessionOf(event.transaction) ?? null);
  }

  #see(object: ObjectImage, event: TraceEvent): void {
    if (object.session === null) return;
    const writes = this.#bySession.get(object.session) ?? new Map<number, PendingWrite>();
    this.#bySession.set(object.session, writes);

    const earlier = writes.get(object.ref);
    const action = actionOwed(object, event, earlier);
    if (action === undefined) {
      writes.delete(object.ref);
      return;
    }
    const isNewer = earlier?.action !== action || (action === 'update' && event.kind === 'change');
    writes.set(object.ref, { action, object, since: isNewer ? event : earlier.since });
  }
}

export function changedProperties({ properties }: ObjectImage): string[] {
  return properties.filter(isChanged).map(({ name }) => name);
}

function isChanged({ stored, dirty, value }: PropertyImage): boolean {
  return stored !== undefined || (dirty === true && value.kind === 'collection');
}

function actionOwed(
  object: ObjectImage,
  event: TraceEvent,
  earlier: PendingWrite | undefined,
): PendingWrite['action'] | undefined {
  switch (object.status) {
    case 'new':
      return 'insert';
    case 'managed':
      return object.properties.some(isChanged) ? 'update' : undefined;
    case 'deleted': {
      // An object stays deleted after its row has gone.
      const isOwed =
        (event.kind === 'queue' && DELETIONS.includes(event.action)) || earlier?.action === 'delete';
      return isOwed ? 'delete' : undefined;
    }
    default:
      return undefined;
  }
}
