import type { EventId, TraceEvent } from '../events.ts';
import { DatabaseState } from './database-state.ts';
import { MemoryState } from './memory-state.ts';
import type { TraceIndex } from './trace-index.ts';

export interface RunState {
  readonly memory: MemoryState;
  readonly database: DatabaseState;
}

const CHECKPOINT_INTERVAL = 256;

/** The state at any step: a fold over the events, which starts from the nearest checkpoint. */
export class Replay {
  /** Checkpoint N is the state before event N × the interval. Each is made when first passed. */
  readonly #checkpoints: RunState[] = [];

  /** The next step is most often near the last one. */
  #latest: { readonly id: EventId; readonly state: RunState } | undefined;

  constructor(private readonly index: TraceIndex) {}

  /** Both sides of one event, for the price of one fold. A bind is shown with the value in its place. */
  around(id: EventId): { before: RunState; after: RunState } {
    const before = this.before(id);
    const after = copyOf(before);
    const event = this.index.event(id);
    for (const step of [event, ...this.index.changesBoundBy(event)]) this.#apply(step, after);
    return { before, after };
  }

  after(id: EventId): RunState {
    return this.before(id + 1);
  }

  before(id: EventId): RunState {
    const nearest = Math.min(Math.floor(id / CHECKPOINT_INTERVAL), Math.max(this.#checkpoints.length - 1, 0));
    const checkpoint = {
      id: nearest * CHECKPOINT_INTERVAL,
      state: this.#checkpoints[nearest] ?? this.#emptyState(),
    };
    const latest = this.#latest;
    const start = latest && checkpoint.id < latest.id && latest.id <= id ? latest : checkpoint;
    const state = copyOf(start.state);

    for (const event of this.index.events.slice(start.id, id)) {
      if (event.id === this.#checkpoints.length * CHECKPOINT_INTERVAL) this.#checkpoints.push(copyOf(state));
      this.#apply(event, state);
    }
    this.#latest = { id, state };
    return state;
  }

  #apply(event: TraceEvent, { memory, database }: RunState): void {
    memory.apply(event, this.index);
    database.apply(event);
  }

  #emptyState(): RunState {
    return { memory: new MemoryState(), database: DatabaseState.empty(this.index.trace.tables) };
  }
}

function copyOf({ memory, database }: RunState): RunState {
  return { memory: memory.copy(), database: database.copy() };
}
