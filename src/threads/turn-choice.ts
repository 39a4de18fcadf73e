import type { TraceEvent } from '../../runtime/trace/events.ts';
import type { Trace } from '../../runtime/trace/trace.ts';
import type { Order, ThreadKey, Turn } from '../../runtime/trace/threads/turns.ts';

/** The order is written into `requests.http`, so that of a very long run is not kept to its end. */
const MOST_LATER_TURNS = 500;

/** The index of the turn in which an event happened, or -1 before the first. */
export function turnAt(event: TraceEvent, turns: readonly Turn[]): number {
  return turns.findLastIndex(({ firstEvent }) => firstEvent <= event.id);
}

/** The order in which `key` takes turn `position`. Its own next turn moves up, and all else stays as it was. */
export function orderChoosing(key: ThreadKey, position: number, turns: readonly Turn[]): Order {
  const taken = turns.slice(0, position + MOST_LATER_TURNS).map((turn) => turn.key);
  const moved = taken.indexOf(key, position);
  const later = taken.filter((_, at) => at >= position && at !== moved);
  return [...taken.slice(0, position), key, ...later];
}

/** What the thread of a turn did in it. */
export function eventsOfTurn(position: number, { turns = [], events }: Trace): TraceEvent[] {
  const turn = turns[position];
  const thread = turn?.ready.find(({ key }) => key === turn.key)?.thread;
  const span = events.slice(turn?.firstEvent ?? Infinity, turns[position + 1]?.firstEvent);
  // After the last turn of an overlap, the first thread goes on with the next request.
  const nextScene = span.findIndex(({ kind }, at) => at > 0 && (kind === 'request' || kind === 'test'));
  return span.slice(0, nextScene < 0 ? undefined : nextScene).filter((event) => event.thread === thread);
}
