import { CallStack, type Task, type Value } from '../groovy/index.ts';
import type { EventId } from '../trace/events.ts';
import type { SourcePosition } from '../trace/position.ts';
import { Lane } from '../trace/recorder.ts';
import type { Obstacle, WaitOutcome } from '../trace/threads/steps.ts';
import type { Footprint, ThreadKey } from '../trace/threads/turns.ts';
import { seededRandom } from './seeded-random.ts';

export type ThreadState =
  | { readonly is: 'ready' | 'ended' }
  | { readonly is: 'asleep'; readonly until: number }
  /** The obstacle is asked for anew each time, because a lock changes hands. */
  | { readonly is: 'waiting'; readonly obstacle: () => Obstacle }
  /** The first thread, between requests. It goes on once `isOver` and nobody else can run. */
  | { readonly is: 'idle'; readonly isOver: () => boolean };

export interface Waking {
  readonly outcome: WaitOutcome;
  readonly cause: EventId | null;
}

/** One thread of a run: a task, and all that has to be put aside while another one runs. */
export class RunThread {
  readonly lane: Lane;
  readonly random: () => number;
  callStack: CallStack = new CallStack();
  state: ThreadState = { is: 'ready' };
  /** What it will do in its next turn, and where. */
  next: string = 'start';
  at: SourcePosition | null = null;
  /** What its next turn had to wait for. */
  after: Footprint['after'] = null;
  waking: Waking = { outcome: 'free', cause: null };
  /** The run does not wait for a daemon. */
  isDaemon: boolean = false;
  /** Its `Thread`, once Groovy code has asked for it. */
  object: Value = null;
  private started: number = 0;

  constructor(
    readonly number: number,
    public key: ThreadKey,
    public name: string,
    readonly task: Task<unknown>,
  ) {
    this.lane = new Lane(number);
    // With numbers of its own, what a thread draws does not depend on the order of turns.
    this.random = seededRandom([...key].reduce((seed, digit) => seed * 31 + digit.charCodeAt(0), 0) - 47);
  }

  get canRun(): boolean {
    return this.state.is === 'ready' || this.state.is === 'asleep';
  }

  nextChildKey(): ThreadKey {
    return `${this.key}.${++this.started}`;
  }

  /** The first thread serves one request after another. */
  beginAs(key: ThreadKey, name: string): void {
    Object.assign(this, { key, name, started: 0, object: null });
  }
}
