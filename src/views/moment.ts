import type { TraceEvent } from '../../runtime/trace/events.ts';
import type { RunState } from '../../runtime/trace/state/replay.ts';
import type { TraceIndex } from '../../runtime/trace/state/trace-index.ts';

/** One step of a run, with all that a picture needs to draw it. */
export interface Moment {
  readonly index: TraceIndex;
  readonly event: TraceEvent;
  readonly before: RunState;
  readonly after: RunState;
}
