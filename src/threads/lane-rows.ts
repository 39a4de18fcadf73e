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

/** A row for each of the telling steps. */
export function laneRows(overlap: Overlap, turns: readonly Turn[]): LaneRow[] {
  const rows: LaneRow[] = [];
  let live = new Map<number, boolean>();
  let nextTurn = overlap.firstTurn;
  let fork: LaneRow['fork'] = null;
  for (const event of overlap.events) {
    for (let turn = turns[nextTurn]; turn && turn.firstEvent <= event.id; turn = turns[++nextTurn]) {
      const { key } = turn;
      fork = { turn: nextTurn, others: turn.ready.filter((thread) => thread.key !== key) };
    }
    if (!isTelling(event)) continue;
    const step = event.kind === 'thread' ? event.step : undefined;
    const hasEnded = event.kind === 'response' || step?.is === 'end';
    live = new Map(live);
    live.set(event.thread, step?.is === 'wait' || step?.is === 'deadlock');
    if (step?.is === 'start') live.set(step.started, false);
    if (hasEnded) live.delete(event.thread);
    rows.push({ event, fork, live });
    fork = null;
  }
  return rows;
}

/** Gives a step of the overlap a row even when it is not a telling one. The other rows stay the very same. */
export function withRowFor(
  event: TraceEvent,
  rows: readonly LaneRow[],
  overlap: Overlap,
): readonly LaneRow[] {
  if (isTelling(event) || !overlap.events.includes(event)) return rows;
  const position = rows.findLastIndex((row) => row.event.id < event.id) + 1;
  return rows.toSpliced(position, 0, { event, fork: null, live: rows[position - 1]?.live ?? new Map() });
}
