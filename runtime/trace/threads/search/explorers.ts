import { requestOf, type Access, type Order, type ThreadKey, type Turn } from '../turns.ts';
import { accessesOf, conflict, racesIn } from './races.ts';

/** Walks the tree of orders, depth first. */
export interface Explorer {
  /** How the next run has to begin; null when all have been tried. */
  readonly next: Order | null;
  /** Takes the turns of that run. Gives false when it turned out to be equivalent to one that is tried anyway. */
  learn(turns: readonly Turn[]): boolean;
}

/** A place in an order where the search may choose otherwise. */
interface Fork {
  chosen: ThreadKey;
  readonly untried: Set<ThreadKey>;
}

function backtrack(forks: Fork[]): Order | null {
  for (let fork = forks.at(-1); fork; fork = forks.at(-1)) {
    const [key] = fork.untried;
    if (key !== undefined) {
      fork.untried.delete(key);
      fork.chosen = key;
      return forks.map(({ chosen }) => chosen);
    }
    forks.pop();
  }
  return null;
}

type Choices = (turn: Turn, previous: Turn | undefined) => readonly ThreadKey[];

/** Tries every one of the choices at every turn. */
export class ExhaustiveExplorer implements Explorer {
  next: Order | null = [];
  private readonly forks: Fork[] = [];

  constructor(private readonly choices: Choices = ({ ready }) => ready.map(({ key }) => key)) {}

  learn(turns: readonly Turn[]): boolean {
    for (const [index, turn] of turns.entries()) {
      if (index < this.forks.length) continue;
      const others = this.choices(turn, turns[index - 1]).filter((key) => key !== turn.key);
      this.forks.push({ chosen: turn.key, untried: new Set(others) });
    }
    this.next = backtrack(this.forks);
    return true;
  }
}

/** One after the other: a thread keeps the turn until it ends or waits, and a request until all its threads do. */
export function serialChoices({ ready }: Turn, previous: Turn | undefined): ThreadKey[] {
  const keys = ready.map(({ key }) => key);
  if (!previous) return keys;
  const family = keys.filter((key) => requestOf(key) === requestOf(previous.key));
  if (family.includes(previous.key)) return [];
  return family.length > 0 ? family : keys;
}

interface RaceFork extends Fork {
  readonly ready: readonly ThreadKey[];
  /** What each thread that has been tried here touched. */
  readonly tried: Map<ThreadKey, readonly Access[]>;
  /** Threads whose next turn was tried at an earlier fork, and conflicts with nothing since: the sleep set. */
  readonly covered: ReadonlyMap<ThreadKey, readonly Access[]>;
}

/**
 * Tries another thread only where a run shows a race, and so one order for each way in which the conflicting turns
 * can fall. This is dynamic partial-order reduction with source sets and sleep sets.
 */
export class PruningExplorer implements Explorer {
  next: Order | null = [];
  private readonly forks: RaceFork[] = [];

  learn(turns: readonly Turn[]): boolean {
    const { forks } = this;
    const from = Math.max(0, forks.length - 1);
    const length = this.extend(turns, from);
    for (const { earlier, swappers } of racesIn(turns.slice(0, length), from)) {
      const fork = forks[earlier];
      if (fork) tryOneOf(swappers, fork);
    }
    this.next = backtrack(forks);
    return length === turns.length;
  }

  /** Adds a fork for each new turn, up to one that only repeats an earlier run. Gives the number before that one. */
  private extend(turns: readonly Turn[], from: number): number {
    const { forks } = this;
    for (const [index, turn] of turns.entries()) {
      if (index < from) continue;
      const fork = (forks[index] ??= forkAt(turn, hasTimePassed(turn, index) ? undefined : forks[index - 1]));
      if (fork.covered.has(turn.key)) {
        const fresh = fork.ready.find((key) => !fork.covered.has(key));
        if (fresh !== undefined) fork.untried.add(fresh);
        return index;
      }
      fork.tried.set(turn.key, accessesOf(turn));
    }
    return turns.length;
  }
}

function hasTimePassed({ footprint }: Turn, index: number): boolean {
  const after = footprint?.after;
  return !!after && 'allBefore' in after && after.allBefore === index;
}

function forkAt(turn: Turn, previous: RaceFork | undefined): RaceFork {
  const taken = previous?.tried.get(previous.chosen) ?? [];
  const inherited = previous ? [...previous.covered, ...previous.tried] : [];
  const covered = inherited.filter(
    ([key, accesses]) => key !== previous?.chosen && !conflict(accesses, taken),
  );
  const ready = turn.ready.map(({ key }) => key);
  return { chosen: turn.key, untried: new Set(), ready, tried: new Map(), covered: new Map(covered) };
}

function tryOneOf(swappers: readonly ThreadKey[], { ready, untried, tried, covered }: RaceFork): void {
  const isPlanned = (key: ThreadKey): boolean => untried.has(key) || tried.has(key) || covered.has(key);
  if (swappers.some(isPlanned)) return;
  const swapper = swappers.find((key) => ready.includes(key));
  for (const key of swapper === undefined ? ready : [swapper]) if (!isPlanned(key)) untried.add(key);
}
