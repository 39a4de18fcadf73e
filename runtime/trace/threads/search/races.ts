import type { Access, ThreadKey, Turn } from '../turns.ts';

export function accessesOf(turn: Turn | undefined): readonly Access[] {
  return turn?.footprint?.accesses ?? [];
}

/** Turns that do not conflict give the same result in either order. */
export function conflict(some: readonly Access[], others: readonly Access[]): boolean {
  return some.some((one) =>
    others.some(
      (other) =>
        one.resource === other.resource &&
        (one.isWrite || other.isWrite) &&
        (one.part === undefined || other.part === undefined || one.part === other.part),
    ),
  );
}

/** Two turns conflict, and nothing made the earlier one go first. */
export interface Race {
  readonly earlier: number;
  readonly later: number;
  /** Giving the earlier turn to any one of these threads leads to the two being swapped. */
  readonly swappers: readonly ThreadKey[];
}

/** For each thread, the last of its turns that has to come before some turn: a vector clock. */
type Past = Map<ThreadKey, number>;

/** The races whose later turn is at `from` or after it. */
export function racesIn(turns: readonly Turn[], from: number): Race[] {
  const pasts: Past[] = [];
  const latest: Past = new Map();
  const races: Race[] = [];
  for (const [later, turn] of turns.entries()) {
    const past: Past = new Map(pasts[latest.get(turn.key) ?? -1]);
    for (const released of releasersOf(turn)) absorb(past, pasts[released]);
    const rivals: number[] = [];
    for (let earlier = later - 1; earlier >= 0; earlier--) {
      const other = turns[earlier];
      if (!other || includes(past, other.key, earlier) || !conflict(accessesOf(other), accessesOf(turn)))
        continue;
      rivals.push(earlier);
      absorb(past, pasts[earlier]);
    }
    pasts.push(past.set(turn.key, later));
    latest.set(turn.key, later);
    if (later < from) continue;
    races.push(
      ...rivals.map((earlier) => ({ earlier, later, swappers: swappersOf(earlier, later, turns, pasts) })),
    );
  }
  return races;
}

function releasersOf({ footprint }: Turn): number[] {
  if (!footprint?.after) return [];
  return 'turn' in footprint.after ? [footprint.after.turn] : [...Array(footprint.after.allBefore).keys()];
}

/** Of the turns that could all be moved before `earlier`, those that need none of the others to go first. */
function swappersOf(
  earlier: number,
  later: number,
  turns: readonly Turn[],
  pasts: readonly Past[],
): ThreadKey[] {
  const firsts: Past = new Map();
  const swappers: ThreadKey[] = [];
  const rival = turns[earlier]?.key ?? '';
  for (let index = earlier + 1; index <= later; index++) {
    const [key = '', past] = [turns[index]?.key, pasts[index]];
    if (firsts.has(key) || (index < later && includes(past, rival, earlier))) continue;
    if (![...firsts].some(([other, first]) => includes(past, other, first))) swappers.push(key);
    firsts.set(key, index);
  }
  return swappers;
}

function includes(past: Past | undefined, key: ThreadKey, index: number): boolean {
  return (past?.get(key) ?? -1) >= index;
}

function absorb(past: Past, other: Past | undefined): void {
  for (const [key, index] of other ?? []) if (!includes(past, key, index)) past.set(key, index);
}
