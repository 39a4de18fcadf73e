import type { TraceEvent } from '../../../runtime/trace/events.ts';
import type { TraceIndex } from '../../../runtime/trace/state/trace-index.ts';

const SHORTEST_LONG_RUN = 60;

/**
 * The steps that the timeline draws. In a long run the other requests shrink to their first lines, except those that
 * run at the same time as this one. Stepping still passes through all of them.
 */
export function stepsToDraw(
  steps: readonly TraceEvent[],
  scene: TraceEvent,
  index: TraceIndex,
): readonly TraceEvent[] {
  if (steps.length < SHORTEST_LONG_RUN) return steps;
  const endOf = (span: TraceEvent): number => (index.children(span).at(-1) ?? span).id;
  const open = new Set([
    scene,
    ...index.scenes.filter((other) => other.id <= endOf(scene) && endOf(other) >= scene.id),
  ]);
  return steps.filter((step) => step.span === null || open.has(index.rootOf(step)));
}
