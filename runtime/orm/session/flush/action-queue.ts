import { types, type Instance, type Task, type Value } from '../../../groovy/index.ts';
import { ACTION_ORDER, type ActionKind, type EventId } from '../../../trace/events.ts';
import type { Causes } from '../../../trace/recorder.ts';
import type { Table } from '../../mapping/model.ts';
import type { Insertion } from '../operations/insertion.ts';
import type { Session } from '../session.ts';

/** A write that waits for a flush. */
export interface Action {
  readonly kind: ActionKind;
  readonly object: Instance;
  readonly property?: string;
  readonly tables: readonly Table[];
  readonly causes: Causes;
  /** It sends no statement, because the other side of its association does. */
  readonly isSilent?: boolean;
  execute(causes: Causes): Task<void>;
}

/** The writes that a session has put off. A flush runs them kind by kind, not in the order in which they came. */
export class ActionQueue {
  /** Saved objects that cannot be inserted until an object that they need has been saved too. */
  readonly unresolved: Set<Insertion> = new Set();
  /** The cascade that stopped short of each unsaved object. */
  readonly stoppedCascades: Map<Value, EventId> = new Map();
  private readonly queues: Map<ActionKind, Action[]> = new Map();
  private readonly events: WeakMap<Action, EventId> = new WeakMap();

  constructor(private readonly session: Session) {}

  add(action: Action): void {
    const queue = this.queues.get(action.kind) ?? [];
    queue.push(action);
    this.queues.set(action.kind, queue);
    if (action.isSilent) return;
    const { recorder, tracer } = this.session.orm;
    const { kind, object, property = null, causes } = action;
    const details = { session: this.session.number, action: kind, object: tracer.refOf(object), property };
    this.events.set(action, recorder.record('queue', details, { causes, objects: [tracer.imageOf(object)] }));
  }

  get pending(): Action[] {
    return ACTION_ORDER.flatMap((kind) => this.queues.get(kind) ?? []);
  }

  *executeAll(flush: EventId): Task<void> {
    for (const kind of ACTION_ORDER) if (this.queues.has(kind)) yield* this.execute(kind, flush);
  }

  /** When an action fails, all of its kind stay in the queue, the finished ones too. */
  *execute(kind: ActionKind, cause: EventId | null): Task<void> {
    const queue = this.queues.get(kind) ?? [];
    const { length } = queue;
    for (const action of [...queue]) {
      yield* action.execute([this.events.get(action), cause]);
      // A `save()` in an event method adds to the list that Hibernate is walking.
      if (queue.length !== length) throw this.session.error(types.ConcurrentModificationException, null);
    }
    queue.length = 0;
  }

  clear(): void {
    for (const queue of this.queues.values()) queue.length = 0;
    this.unresolved.clear();
    this.stoppedCascades.clear();
  }
}
