import { dequal } from 'dequal';
import type { TraceEvent } from '../../../runtime/trace/events.ts';

/** For `$derived.by`: a step keeps the very same row while that says the same, so that it is not drawn anew. */
export function steadyRows<Row>(
  steps: () => readonly TraceEvent[],
  describe: (step: TraceEvent, place: number) => Row,
): () => Row[] {
  const rows = new WeakMap<TraceEvent, Row>();
  return () =>
    steps().map((step, place) => {
      const [last, row] = [rows.get(step), describe(step, place)];
      if (last && dequal(last, row)) return last;
      rows.set(step, row);
      return row;
    });
}
