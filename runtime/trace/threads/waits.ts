import type { TraceEvent } from '../events.ts';
import type { TraceIndex } from '../state/trace-index.ts';
import { threadTitleAt } from './names.ts';
import type { Obstacle, WaitEdge } from './steps.ts';

/** Who waits for what just after an event. A thread that sleeps waits for nobody. */
export function waitsAt(event: TraceEvent, index: TraceIndex): WaitEdge[] {
  const waits = new Map<number, WaitEdge>();
  for (const { id, thread, step } of index.ofKind('thread')) {
    if (id > event.id) break;
    if (step.is === 'wait' && step.obstacle.kind !== 'time')
      waits.set(thread, { thread, obstacle: step.obstacle });
    if (step.is === 'wake') waits.delete(thread);
  }
  return [...waits.values()];
}

/** The titles of the threads that hold an obstacle. A thread or a signal is waited for, but never held. */
export function heldBy({ kind, holders }: Obstacle, event: TraceEvent, index: TraceIndex): string | null {
  if (holders.length === 0 || kind === 'thread' || kind === 'signal') return null;
  return holders.map((holder) => threadTitleAt(holder, event, index)).join(' and ');
}
