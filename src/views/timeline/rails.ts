import type { EventOf, TraceEvent } from '../../../runtime/trace/events.ts';
import type { TraceIndex } from '../../../runtime/trace/state/trace-index.ts';
import type { Tone } from '../../ui/tone.ts';
import { toneOf } from '../event-tone.ts';

/** A span, as the bar that runs down the timeline beside one of its steps. */
export interface Rail {
  readonly tone: Tone;
  /** The step is the one that opens the span. */
  readonly opens: boolean;
  readonly isSuspended: boolean;
}

/** Deep recursion through a transactional method would otherwise push the steps out of the pane. */
const DEEPEST = 10;

export function railsOf(event: TraceEvent, index: TraceIndex): Rail[] {
  // A thread that is started inside a transaction has no part in it.
  const around = index
    .spansAround(event)
    .filter(({ thread, span }) => thread === event.thread || span === null);
  const spans = [...around, ...(index.children(event).length > 0 ? [event] : [])];

  return spans.slice(-DEEPEST).map((span) => ({
    tone: span.kind === 'begin' && isDoomed(span, event, index) ? 'failed' : toneOf(span),
    opens: span === event,
    isSuspended: span.kind === 'begin' && isSuspended(span, event, index),
  }));
}

function isDoomed(begin: EventOf<'begin'>, at: TraceEvent, index: TraceIndex): boolean {
  return index.ofKind('doom').some((doom) => doom.transaction === begin.transaction && doom.id <= at.id);
}

function isSuspended({ transaction }: EventOf<'begin'>, at: TraceEvent, index: TraceIndex): boolean {
  const latest = (kind: 'suspend' | 'resume'): number =>
    index.ofKind(kind).findLast((turn) => turn.transaction === transaction && turn.id <= at.id)?.id ?? -1;
  return latest('suspend') > latest('resume');
}
