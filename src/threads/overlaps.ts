import type { EventKind, TraceEvent } from '../../runtime/trace/events.ts';
import type { TraceIndex } from '../../runtime/trace/state/trace-index.ts';
import { requestOf, type ThreadKey, type Turn } from '../../runtime/trace/threads/turns.ts';

export interface Lane {
  readonly key: ThreadKey;
  readonly thread: number;
  /** The request's name, or the thread's. */
  readonly name: string;
  readonly events: readonly TraceEvent[];
}

/** A stretch of a run in which the same requests, and their threads, take turns. */
export interface Overlap {
  readonly lanes: readonly Lane[];
  /** From the start of its first request on, which may be before its first turn. */
  readonly events: readonly TraceEvent[];
  /** Indexes into the trace's turns; the end is not included. */
  readonly firstTurn: number;
  readonly endTurn: number;
}

const TELLING_KINDS = new Set<EventKind>([
  'request',
  'statement',
  'commit',
  'rollback',
  'thread',
  'stale',
  'response',
]);

/** Whether another thread could notice it, or it ends a request. The lanes draw only these. */
export function isTelling({ kind }: TraceEvent): boolean {
  return TELLING_KINDS.has(kind);
}

export function overlapsOf(index: TraceIndex): Overlap[] {
  const turns = index.trace.turns ?? [];
  const firstTurns: number[] = [];
  let newest = -1;
  for (const [position, { ready }] of turns.entries()) {
    const request = Math.max(...ready.map(({ key }) => requestOf(key)));
    if (request > newest) firstTurns.push(position);
    newest = Math.max(newest, request);
  }
  const overlaps: Overlap[] = [];
  for (const [nth, firstTurn] of firstTurns.entries()) {
    const earliest = (overlaps.at(-1)?.events.at(-1)?.id ?? -1) + 1;
    overlaps.push(overlapBetween(firstTurn, firstTurns[nth + 1] ?? turns.length, earliest, index));
  }
  return overlaps.filter(({ lanes, events }) => lanes.length > 1 && events.length > 0);
}

export function overlapAt(event: TraceEvent, overlaps: readonly Overlap[]): Overlap | undefined {
  return overlaps.find(
    ({ events }) => (events[0]?.id ?? Infinity) <= event.id && event.id <= (events.at(-1)?.id ?? -1),
  );
}

function overlapBetween(firstTurn: number, endTurn: number, earliest: number, index: TraceIndex): Overlap {
  const all = index.trace.turns ?? [];
  const turns = all.slice(firstTurn, endTurn);
  const threads = threadsOf(turns);
  const numbers = new Set(threads.values());
  const opening = turns[0]?.firstEvent ?? 0;
  const requests = [...threads.keys()].flatMap((key) => index.requests[Number(key) - 1] ?? []);
  const start = Math.max(earliest, Math.min(opening, ...requests.map(({ id }) => id)));
  const lastOpening = turns.at(-1)?.firstEvent ?? 0;
  const nextScene = index.scenes.filter(
    (scene) => scene.id >= lastOpening && !requests.some((own) => own === scene),
  );
  const end = Math.min(all[endTurn]?.firstEvent ?? Infinity, ...nextScene.map(({ id }) => id));
  const events = index.events.slice(start, end).filter(({ thread }) => numbers.has(thread));
  const lanes = [...threads].map(([key, thread]) => ({
    key,
    thread,
    name: nameOf(key, index),
    events: events.filter((event) => event.thread === thread),
  }));
  return { lanes, events, firstTurn, endTurn };
}

function threadsOf(turns: readonly Turn[]): Map<ThreadKey, number> {
  const threads = new Map(
    turns.flatMap(({ ready }) => ready.map(({ key, thread }) => [key, thread] as const)),
  );
  return new Map([...threads].sort(([one], [other]) => one.localeCompare(other, 'en', { numeric: true })));
}

function nameOf(key: ThreadKey, index: TraceIndex): string {
  if (!key.includes('.')) return index.requests[Number(key) - 1]?.name ?? '';
  const start = index.ofKind('thread').find(({ step }) => step.is === 'start' && step.key === key);
  return start?.step.is === 'start' ? start.step.name : '';
}
