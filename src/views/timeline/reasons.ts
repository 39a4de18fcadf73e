import type { TraceEvent } from '../../../runtime/trace/events.ts';
import type { Phrase } from '../../../runtime/trace/explain/phrase.ts';
import { why } from '../../../runtime/trace/explain/why.ts';
import type { TraceIndex } from '../../../runtime/trace/state/trace-index.ts';

const reasons = new WeakMap<TraceEvent, Phrase>();

/** An event's "Why?", which is empty where it speaks for itself. Several views ask for it at each step. */
export function reasonFor(event: TraceEvent, index: TraceIndex): Phrase {
  const reason = reasons.get(event) ?? why(event, index) ?? [];
  reasons.set(event, reason);
  return reason;
}

/** The steps that an event's "Why?" links to. */
export function citedSteps(event: TraceEvent, index: TraceIndex): TraceEvent[] {
  return reasonFor(event, index).flatMap((part) => (part.kind === 'link' ? [index.event(part.event)] : []));
}
