import type { TraceEvent } from '../../runtime/trace/events.ts';
import { withOrder } from '../../runtime/trace/threads/order-text.ts';
import type { Order, ThreadKey, Turn } from '../../runtime/trace/threads/turns.ts';
import { REQUESTS_FILE } from '../editor/file-paths.ts';
import type { Workbench } from '../workbench/workbench.svelte.ts';
import { isTelling } from './overlaps.ts';
import { eventsOfTurn, orderChoosing, turnAt } from './turn-choice.ts';

/** A thread's first turns may do nothing that the trace records. */
const MOST_EMPTY_TURNS = 8;

/** Lets the learner decide who runs. Each choice is written to the project's order, and the project runs again. */
export class Conductor {
  /** A click that comes while the last one's run is on its way waits for it. */
  #latestChoice: Promise<void> = Promise.resolve();

  constructor(private readonly bench: Workbench) {}

  /** Another order needs a run, and the code on the screen has to be the code of the picture. */
  get canReorder(): boolean {
    const { live, isPictureOld } = this.bench;
    return live.engine.status === 'ready' && !isPictureOld;
  }

  get #turns(): readonly Turn[] {
    return this.bench.playhead.index.trace.turns ?? [];
  }

  /** Whether `key` takes the next turn as the order stands, so that stepping it needs no run. */
  isNext(key: ThreadKey): boolean {
    return this.#turns[this.#currentTurn + 1]?.key === key;
  }

  get #currentTurn(): number {
    return turnAt(this.bench.playhead.event, this.#turns);
  }

  step(key: ThreadKey): Promise<void> {
    return (this.#latestChoice = this.#latestChoice.then(() => this.#step(key)));
  }

  /** Gives turn `position` to `key`, and shows what it did. */
  choose(key: ThreadKey, position: number): Promise<void> {
    return (this.#latestChoice = this.#latestChoice.then(() => this.#choose(key, position)));
  }

  async #step(key: ThreadKey): Promise<void> {
    const { playhead } = this.bench;
    const position = this.#currentTurn;
    const isOwnTurn = this.#turns[position]?.key === key;
    const rest = isOwnTurn ? this.#highlightOf(position) : undefined;
    if (rest && rest.id > playhead.event.id) playhead.goTo(rest.id);
    else await this.#choose(key, position + 1);
  }

  async #choose(key: ThreadKey, position: number): Promise<void> {
    for (let turn = position; turn < position + MOST_EMPTY_TURNS; turn++) {
      if (!this.#turns[turn]?.ready.some((thread) => thread.key === key)) return;
      if (this.#turns[turn]?.key !== key) await this.#follow(orderChoosing(key, turn, this.#turns));
      const highlight = this.#highlightOf(turn);
      if (highlight) return this.bench.playhead.goTo(highlight.id);
    }
  }

  /** Runs the project in an order, and stands where it first switches from one thread to another. */
  async open(order: Order): Promise<void> {
    await this.#follow(order);
    const firstSwitch = this.#turns.findIndex((turn, at, turns) => at > 0 && turn.key !== turns[at - 1]?.key);
    const highlight = this.#highlightOf(firstSwitch - 1);
    this.bench.goToStep(highlight?.id ?? this.#turns[0]?.firstEvent);
  }

  async #follow(order: Order): Promise<void> {
    const requests = this.bench.files.project.files[REQUESTS_FILE] ?? '';
    await this.bench.rerunWith(REQUESTS_FILE, withOrder(requests, order));
  }

  #highlightOf(position: number): TraceEvent | undefined {
    return eventsOfTurn(position, this.bench.playhead.index.trace).findLast(isTelling);
  }
}
