import { Halt } from '../trace/fault.ts';
import type { SourcePosition } from '../trace/position.ts';
import { MAX_EVENTS } from '../trace/recorder.ts';
import { threadTitle } from '../trace/threads/names.ts';
import type { WaitEdge } from '../trace/threads/steps.ts';
import type { RunThread } from './run-thread.ts';
import type { Scheduler } from './scheduler.ts';

export function isLimit(error: unknown): boolean {
  return error instanceof Halt && error.faults.some(({ kind }) => kind === 'limit');
}

export function tooManyThreads(limit: number, at: SourcePosition | null): Halt {
  return Halt.limit(`More than ${limit} threads are running. Are they started in an endless loop?`, at);
}

/** Every thread waits, and no time-out will end that: a real server would hang here for ever. */
export function standstill(scheduler: Scheduler): Halt {
  const edges = waitEdges(scheduler.threads);
  recordStandstill(scheduler, true);
  const titleOf = (number: number): string => {
    const thread = scheduler.threads.find((candidate) => candidate.number === number);
    return thread ? threadTitle(thread.key) : 'a thread that has ended';
  };
  const clauses = edges.map(({ thread, obstacle: { kind, label, holders } }) => {
    const others = holders.filter((holder) => holder !== thread).map(titleOf);
    const held = others.length > 0 ? `, which ${others.join(' and ')} holds` : ', which it holds itself';
    return `${titleOf(thread)} waits for ${label}${kind === 'thread' || kind === 'signal' || holders.length === 0 ? '' : held}`;
  });
  const last = scheduler.threads.findLast(({ state }) => state.is === 'waiting');
  return Halt.limit(`This would hang for ever: ${clauses.join('; ')}.`, last?.at ?? null);
}

/** Leaves the picture of who waits for what as the last step. */
export function recordStandstill({ threads, recorder }: Scheduler, isForEver: boolean): void {
  const edges = waitEdges(threads);
  const last = threads.findLast(({ state }) => state.is === 'waiting');
  const latest = recorder.events.at(-1);
  const isRecorded = latest?.kind === 'thread' && latest.step.is === 'stuck';
  if (!last || isRecorded || recorder.events.length >= MAX_EVENTS) return;
  recorder.lane = last.lane;
  recorder.record('thread', { step: { is: 'stuck', edges, isForEver } }, { at: last.at });
}

function waitEdges(threads: readonly RunThread[]): WaitEdge[] {
  return threads.flatMap(({ number, state }) =>
    state.is === 'waiting' ? [{ thread: number, obstacle: state.obstacle() }] : [],
  );
}
