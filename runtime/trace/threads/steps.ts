import type { ValueImage } from '../images.ts';

/** What a thread can wait for. `label` names it for a person, as in "account 1" or "the monitor of BankService". */
export interface Obstacle {
  readonly kind: 'row' | 'key' | 'monitor' | 'lock' | 'signal' | 'thread' | 'time';
  readonly label: string;
  /** The threads that have to act first, where that is known. */
  readonly holders: readonly number[];
}

/** One edge of the graph of who waits for whom. */
export interface WaitEdge {
  readonly thread: number;
  readonly obstacle: Obstacle;
}

export type WaitOutcome = 'free' | 'timeout' | 'deadlock';

/** What a `thread` event says. */
export type ThreadStep =
  /** Recorded on the thread that starts the new one. */
  | { readonly is: 'start'; readonly started: number; readonly key: string; readonly name: string }
  | { readonly is: 'end' }
  /** Caused by the step that took the lock. */
  | { readonly is: 'wait'; readonly obstacle: Obstacle; readonly timeoutMs: number | null }
  /** Caused by its wait, and by the step that ended it. */
  | { readonly is: 'wake'; readonly obstacle: Obstacle; readonly outcome: WaitOutcome }
  | { readonly is: 'acquire' | 'release' | 'signal'; readonly label: string }
  /** A field that threads share. A read is caused by the write that it sees. */
  | { readonly is: 'read' | 'write'; readonly label: string; readonly value: ValueImage }
  /** Postgres finds a cycle of waits, and ends it by failing this thread's statement. Caused by those waits. */
  | { readonly is: 'deadlock'; readonly edges: readonly WaitEdge[] }
  /** The run is given up, with these threads still waiting: for ever, or when it reached a limit. */
  | { readonly is: 'stuck'; readonly edges: readonly WaitEdge[]; readonly isForEver: boolean };
