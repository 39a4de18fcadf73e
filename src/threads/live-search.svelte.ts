import { Search, type RaceReport } from '../../runtime/trace/threads/search/search.ts';
import type { Order } from '../../runtime/trace/threads/turns.ts';
import type { Trace } from '../../runtime/trace/trace.ts';
import { messageOf } from '../run/runner.ts';

/** A search whose runs happen elsewhere, one at a time, so that it can be watched and cancelled. */
export class LiveSearch {
  readonly #search = new Search();
  report = $state.raw<RaceReport>(this.#search.report);
  runs = $state(0);
  isRunning = $state(true);
  /** Why no run could be made. */
  failure = $state<string | null>(null);

  async start(run: (order: Order) => Promise<Trace>): Promise<void> {
    try {
      for (let order = this.#search.next; order && this.isRunning; order = this.#search.next) {
        this.#search.learn(await run(order));
        if (!this.isRunning) return;
        this.report = this.#search.report;
        this.runs = this.#search.runs;
      }
    } catch (error) {
      this.failure = messageOf(error);
    }
    this.isRunning = false;
  }

  cancel(): void {
    this.isRunning = false;
  }
}
