import { requestOf, type Order, type ThreadKey } from '../trace/threads/turns.ts';
import type { RunThread } from './run-thread.ts';

/** Lets a thread that spins on a field see another one change it. */
const LONGEST_STREAK = 200;

/**
 * Who goes on where the order does not say. With `alternate`, threads take a turn each, which shows most races.
 * With `stay`, a thread keeps running for as long as it can, and a request ends before the next one begins.
 */
export type Habit = 'alternate' | 'stay';

/** Chooses the thread for each turn. */
export class TurnOrder {
  order: Order = [];
  private position: number = 0;
  private streak: number = 0;
  private last: RunThread | null = null;

  constructor(private readonly habit: Habit) {}

  /** `ready` is in the order of the threads' numbers, and not empty. */
  choose(ready: readonly RunThread[], lastRequest: number): RunThread {
    const chosen = this.asOrdered(ready, lastRequest) ?? this.asUsual(ready);
    this.streak = chosen === this.last ? this.streak + 1 : 0;
    return (this.last = chosen);
  }

  /** A new set of requests begins with its first. */
  forgetLast(): void {
    this.last = null;
  }

  /** After an edit, an order may name a thread that cannot run. That entry is passed over. */
  private asOrdered(ready: readonly RunThread[], lastRequest: number): RunThread | undefined {
    let key: ThreadKey | undefined;
    while ((key = this.order[this.position]) !== undefined && requestOf(key) <= lastRequest) {
      this.position++;
      const named = ready.find((thread) => thread.key === key);
      if (named) return named;
    }
    return undefined;
  }

  private asUsual(ready: readonly RunThread[]): RunThread {
    const { last } = this;
    if (last && this.habit === 'stay' && this.streak < LONGEST_STREAK) {
      const family = ready.filter(({ key }) => requestOf(key) === requestOf(last.key));
      if (family.includes(last)) return last;
      if (family.length > 0) return soonest(family);
    }
    const following = ready.filter(({ number }) => number > (last?.number ?? 0));
    return soonest([...following, ...ready]);
  }
}

/** The first that is awake, or else the first to wake. */
function soonest(threads: readonly RunThread[]): RunThread {
  const wakesAt = ({ state }: RunThread): number => (state.is === 'asleep' ? state.until : 0);
  return threads.reduce((best, thread) => (wakesAt(thread) < wakesAt(best) ? thread : best));
}
