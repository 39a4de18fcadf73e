import type { RunResult } from '../../runtime/app/index.ts';
import { TRACE_VERSION } from '../../runtime/trace/trace.ts';

/** Stands in until a project's first run, since the views need a step to stand on. */
export const NO_RUN: RunResult = {
  trace: {
    version: TRACE_VERSION,
    ddl: [],
    tables: [],
    events: [
      { id: 0, kind: 'startup', name: 'Nothing has run yet', thread: 0, span: null, at: null, causes: [] },
    ],
    faults: [],
  },
  checks: [],
  notes: [],
};
