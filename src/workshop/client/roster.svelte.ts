import { ROLL_CALL_MS, type LearnerChange, type LearnerRow } from '../updates.ts';

const NEWCOMER = { name: '', isRemoved: false, standing: null, handRaisedAt: null, vote: null } as const;
const AWAY_AFTER_MS = 2.5 * ROLL_CALL_MS;

/** The learners of a room, as an instructor is told of them. */
export class Roster {
  rows = $state.raw<readonly LearnerRow[]>([]);
  /* eslint-disable svelte/prefer-svelte-reactivity -- A thousand rows change at once, and `rows` tells of it. */
  #byId: Map<string, LearnerRow> = new Map();
  readonly #seenAt: Map<string, number> = new Map();
  /* eslint-enable svelte/prefer-svelte-reactivity */

  replace(rows: readonly LearnerRow[]): void {
    this.#byId.clear();
    this.markPresent(rows.map(({ id }) => id));
    this.apply(rows);
  }

  apply(changes: readonly LearnerChange[]): void {
    for (const change of changes)
      this.#byId.set(change.id, { ...NEWCOMER, ...this.#byId.get(change.id), ...change });
    this.rows = [...this.#byId.values()].filter(({ isRemoved }) => !isRemoved);
  }

  markPresent(ids: readonly string[]): void {
    for (const id of ids) this.#seenAt.set(id, Date.now());
  }

  /** No relay has had them connected lately. */
  isAway({ id }: LearnerRow): boolean {
    if (!this.#seenAt.has(id)) this.markPresent([id]);
    return Date.now() - (this.#seenAt.get(id) ?? 0) > AWAY_AFTER_MS;
  }
}
