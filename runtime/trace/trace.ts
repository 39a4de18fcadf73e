import type { TraceEvent } from './events.ts';
import type { Fault } from './fault.ts';
import type { TableSchema } from './images.ts';
import type { Turn } from './threads/turns.ts';

export const TRACE_VERSION = 1;

/** All that a run did, as plain JSON. */
export interface Trace {
  readonly version: typeof TRACE_VERSION;
  /** The statements that made the schema. */
  readonly ddl: readonly string[];
  readonly tables: readonly TableSchema[];
  readonly events: readonly TraceEvent[];
  /** Only where threads overlapped. */
  readonly turns?: readonly Turn[];
  /** Empty when every request was played. One that ended the run comes first, and the events stop there. */
  readonly faults: readonly Fault[];
}
