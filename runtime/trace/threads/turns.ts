import type { EventId } from '../events.ts';
import type { SourcePosition } from '../position.ts';

/**
 * Names a thread in an order. A request's thread has the request's number, such as "2", and start-up is "0".
 * "2.1" is the first thread that "2" started.
 */
export type ThreadKey = string;

/** Who takes each turn, from the first turn of the run on. */
export type Order = readonly ThreadKey[];

/** A thread that could take a turn. */
export interface ReadyThread {
  readonly key: ThreadKey;
  readonly thread: number;
  /** What it would begin with, such as "update account". */
  readonly next: string;
  readonly at: SourcePosition | null;
  /** Choosing it moves the clock on to the end of its sleep. */
  readonly isAsleep?: true;
}

/** Something that a turn looked at or changed. With a `part`, it is only that part of it, such as one row. */
export interface Access {
  readonly resource: string;
  readonly part?: string;
  readonly isWrite: boolean;
}

/** One thread runs from a place where threads may switch to the next one. */
export interface Turn {
  readonly key: ThreadKey;
  /** The id that its first event has, or would have. */
  readonly firstEvent: EventId;
  readonly ready: readonly ReadyThread[];
  /** Only in the runs of a search. */
  readonly footprint?: Footprint;
}

export interface Footprint {
  readonly accesses: readonly Access[];
  /** What let the thread go on, if it had not begun or was waiting. */
  readonly after: Release | null;
}

/** One turn, by its index; or all the turns before an index, when time passed because nobody could run. */
export type Release = { readonly turn: number } | { readonly allBefore: number };

export function requestOf(key: ThreadKey): number {
  return Number.parseInt(key, 10);
}
