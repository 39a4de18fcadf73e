import type { TraceEvent } from '../events.ts';
import type { TraceIndex } from '../state/trace-index.ts';
import type { WaitEdge } from './steps.ts';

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
