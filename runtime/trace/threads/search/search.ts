import type { Fault } from '../../fault.ts';
import type { Trace } from '../../trace.ts';
import type { Order, Turn } from '../turns.ts';
import { ExhaustiveExplorer, PruningExplorer, serialChoices, type Explorer } from './explorers.ts';
import { endingOf, identityOf, shorterOf, type RaceOutcome } from './outcomes.ts';

const RACE_VERSION = 1;
export const MOST_RUNS = 2_000;
/** Finding the races of a run takes the square of its turns. */
const LONGEST_ORDER = 1_000;
const MOST_TURNS = 300_000;
/** As many as four requests have. */
const EARLY_SERIAL_RUNS = 24;

export interface RaceReport {
  readonly version: typeof RACE_VERSION;
  /** Every order that differs has been tried. Otherwise there may be more outcomes. */
  readonly complete: boolean;
  readonly orders: number;
  /** The serial ones first. */
  readonly outcomes: readonly RaceOutcome[];
  /** What kept the project from running at all, in some order. */
  readonly faults: readonly Fault[];
}

export interface SearchOptions {
  readonly mostRuns?: number;
  /** With false it tries even the orders that cannot differ. */
  readonly prunes?: boolean;
}

/** Tries every order. Its caller runs the project in the order `next`, as part of a search, and hands in the trace. */
export class Search {
  runs: number = 0;
  private readonly serial: Explorer = new ExhaustiveExplorer(serialChoices);
  private readonly all: Explorer;
  private readonly mostRuns: number;
  private readonly outcomes: Map<string, RaceOutcome> = new Map();
  private faults: readonly Fault[] = [];
  private turns: number = 0;
  /** Some run was too long to be followed to its end. */
  private hasGaps: boolean = false;

  constructor({ mostRuns = MOST_RUNS, prunes = true }: SearchOptions = {}) {
    this.mostRuns = mostRuns;
    this.all = prunes ? new PruningExplorer() : new ExhaustiveExplorer();
  }

  get next(): Order | null {
    const isOver = this.faults.length > 0 || this.runs >= this.mostRuns || this.turns >= MOST_TURNS;
    return isOver ? null : (this.explorer?.next ?? null);
  }

  get report(): RaceReport {
    const found = [...this.outcomes.values()].map((outcome) => ({
      ...outcome,
      count: Math.max(1, outcome.count),
    }));
    return {
      version: RACE_VERSION,
      complete: this.explorer === null && !this.hasGaps && this.faults.length === 0,
      orders: found.reduce((sum, { count }) => sum + count, 0),
      outcomes: found.sort((one, other) => Number(other.serial) - Number(one.serial)),
      faults: this.faults,
    };
  }

  /** Gives true when no earlier run has ended in the same way. */
  learn(trace: Trace): boolean {
    const { explorer } = this;
    const turns = trace.turns ?? [];
    this.runs++;
    this.turns += turns.length;
    const isPlayable = trace.faults.every(({ kind }) => kind === 'limit' && turns.length > 0);
    if (!isPlayable) this.faults = trace.faults;
    if (!explorer || !isPlayable) return false;

    this.hasGaps ||= turns.length > LONGEST_ORDER || (trace.faults.length > 0 && !hangs(trace));
    const differs = explorer.learn(turns.slice(0, LONGEST_ORDER));
    return this.add(trace, explorer === this.all && differs, isSerial(turns));
  }

  /** The serial orders come first, so that a search that is cancelled has marked its outcomes. */
  private get explorer(): Explorer | null {
    const { serial, all } = this;
    if (serial.next && this.runs < EARLY_SERIAL_RUNS) return serial;
    if (all.next) return all;
    return serial.next && [...this.outcomes.values()].some((outcome) => !outcome.serial) ? serial : null;
  }

  private add(trace: Trace, counts: boolean, serial: boolean): boolean {
    const ending = endingOf(trace);
    const identity = identityOf(ending);
    const known = this.outcomes.get(identity);
    const taken = (trace.turns ?? []).map(({ key }) => key);
    const order = known ? shorterOf(known.order, taken) : taken;
    this.outcomes.set(identity, {
      count: (known?.count ?? 0) + Number(counts),
      serial: serial || (known?.serial ?? false),
      order,
      ...(known && order !== taken ? endingIn(known) : ending),
    });
    return known === undefined;
  }
}

function endingIn({
  responses,
  tables,
  stopped,
}: RaceOutcome): Omit<RaceOutcome, 'count' | 'serial' | 'order'> {
  return { responses, tables, stopped };
}

function hangs({ events }: Trace): boolean {
  const last = events.at(-1);
  return last?.kind === 'thread' && last.step.is === 'stuck' && last.step.isForEver;
}

function isSerial(turns: readonly Turn[]): boolean {
  return turns.every((turn, index) => {
    const previous = turns[index - 1];
    return turn.key === previous?.key || serialChoices(turn, previous).includes(turn.key);
  });
}

/** A whole search at once, for a caller that can run a project without waiting. */
export function searchAll(run: (order: Order) => Trace, options?: SearchOptions): RaceReport {
  const search = new Search(options);
  for (let order = search.next; order; order = search.next) search.learn(run(order));
  return search.report;
}
