import type { TraceEvent } from '../../runtime/trace/events.ts';
import type { TraceIndex } from '../../runtime/trace/state/trace-index.ts';

/** A selector that finds the event again. Undefined outside the requests and tests, where none looks. */
export function selectorFor(event: TraceEvent, index: TraceIndex): string | undefined {
  const scene = index.rootOf(event);
  const request = index.scenes.findIndex((each) => each === scene) + 1;
  if (request === 0) return undefined;
  const nth =
    [scene, ...index.descendants(scene)].filter(({ kind }) => kind === event.kind).indexOf(event) + 1;
  return `${event.kind} request=${request}${nth > 1 ? ` nth=${nth}` : ''}`;
}
