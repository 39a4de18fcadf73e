import type { TraceEvent } from '../../runtime/trace/events.ts';
import type { TraceIndex } from '../../runtime/trace/state/trace-index.ts';
import { heldBy, waitsAt } from '../../runtime/trace/threads/waits.ts';
import type { Lane } from './overlaps.ts';
import { turnAt } from './turn-choice.ts';

export interface LaneStatus {
  /** Only a ready thread can be stepped. */
  readonly is: 'ready' | 'waiting' | 'done' | 'unborn';
  readonly text: string;
}

/** What a thread is about to do once the turn that holds `event` is over, or why it cannot. */
export function laneStatus(lane: Lane, event: TraceEvent, index: TraceIndex): LaneStatus {
  const turns = index.trace.turns ?? [];
  const upcoming = turns[turnAt(event, turns) + 1];
  const ready = upcoming?.ready.find(({ key }) => key === lane.key);
  const wait = waitsAt(event, index).find(({ thread }) => thread === lane.thread);
  if (ready) return { is: 'ready', text: `next: ${ready.next}` };
  if (wait) {
    const holders = heldBy(wait.obstacle, event, index);
    return {
      is: 'waiting',
      text: `waits for ${wait.obstacle.label}${holders ? `, held by ${holders}` : ''}`,
    };
  }
  if ((lane.events[0]?.id ?? Infinity) > event.id) return { is: 'unborn', text: 'not started' };
  const hasMore = lane.events.some(({ id, kind }) => id > event.id && kind !== 'session-close');
  return hasMore ? { is: 'ready', text: 'running' } : { is: 'done', text: 'done' };
}
