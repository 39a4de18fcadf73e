import type { TraceEvent } from '../../../runtime/trace/events.ts';
import { why } from '../../../runtime/trace/explain/why.ts';
import type { TraceIndex } from '../../../runtime/trace/state/trace-index.ts';

/** The steps that an event's "Why?" links to. */
export function citedSteps(event: TraceEvent, index: TraceIndex): TraceEvent[] {
  return (why(event, index) ?? []).flatMap((part) => (part.kind === 'link' ? [index.event(part.event)] : []));
}
