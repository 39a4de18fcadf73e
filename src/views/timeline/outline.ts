import type { TraceEvent } from '../../../runtime/trace/events.ts';
import type { TraceIndex } from '../../../runtime/trace/state/trace-index.ts';

import { passesFilter, type StepFilter } from './step-filter.ts';

/** The steps that the timeline lists. */
export interface Outline {
  readonly steps: readonly TraceEvent[];
  /** The rounds of a loop that are left out just before a step. */
  readonly repeatsBefore: ReadonlyMap<TraceEvent, readonly TraceEvent[]>;
}

export interface OutlineOptions {
  readonly filter: StepFilter;
  readonly folded: readonly TraceEvent[];
  readonly repeated: ReadonlySet<TraceEvent>;
  /** Listed whatever the filter says. */
  readonly pinned: TraceEvent | null;
}

export function outlineOf(index: TraceIndex, { filter, folded, repeated, pinned }: OutlineOptions): Outline {
  const closedSpans = new Set(folded.map((span) => span.id));
  const steps: TraceEvent[] = [];
  const repeatsBefore = new Map<TraceEvent, TraceEvent[]>();
  let repeats: TraceEvent[] = [];

  for (const event of index.events) {
    if (event.span !== null && closedSpans.has(event.span)) {
      closedSpans.add(event.id);
      continue;
    }
    if (event !== pinned && !passesFilter(event, filter, index)) continue;

    if (event !== pinned && filter !== 'all' && repeated.has(event)) {
      repeats.push(event);
    } else {
      if (repeats.length > 0) repeatsBefore.set(event, repeats);
      repeats = [];
      steps.push(event);
    }
  }
  return { steps, repeatsBefore };
}
