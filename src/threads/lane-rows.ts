import type { TraceEvent } from '../../runtime/trace/events.ts';
import type { ReadyThread, Turn } from '../../runtime/trace/threads/turns.ts';
import { isTelling, type Overlap } from './overlaps.ts';

/** One step of one thread, and what the other lanes show beside it. */
export interface LaneRow {
  readonly event: TraceEvent;
  /** The turn that begins with this row, and who could have taken it instead. */
  readonly fork: { readonly turn: number; readonly others: readonly ReadyThread[] } | null;
  /** The threads that are under way, each with whether it is waiting. */
  readonly live: ReadonlyMap<number, boolean>;
}

/** `current` gets a row even when it is not one of the telling steps. */
export function laneRows(overlap: Overlap, turns: readonly Turn[], current: TraceEvent): LaneRow[] {
  const rows: LaneRow[] = [];
  let live = new Map<number, boolean>();
  let nextTurn = overlap.firstTurn;
  let fork: LaneRow['fork'] = null;
  for (const event of overlap.events) {
    for (let turn = turns[nextTurn]; turn && turn.firstEvent <= event.id; turn = turns[++nextTurn]) {
      const { key } = turn;
      fork = { turn: nextTurn, others: turn.ready.filter((thread) => thread.key !== key) };
    }
    if (!isTelling(event) && event !== current) continue;
    const step = event.kind === 'thread' ? event.step : undefined;
    const hasEnded = event.kind === 'response' || step?.is === 'end';
    live = new Map(live);
    if (isTelling(event)) live.set(event.thread, step?.is === 'wait' || step?.is === 'deadlock');
    if (step?.is === 'start') live.set(step.started, false);
    if (hasEnded) live.delete(event.thread);
    rows.push({ event, fork, live });
    fork = null;
  }
  return rows;
}
