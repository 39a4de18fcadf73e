import { diffArrays } from 'diff';
import type { TraceEvent } from '../../../runtime/trace/events.ts';
import type { TraceIndex } from '../../../runtime/trace/state/trace-index.ts';
import { signature } from './signature.ts';

/** Two runs that differ by more than this have little in common, and comparing them would be slow. */
const MOST_DIFFERENCES = 300;

/** The step of a new run that stands where an event stood in the old one; if it is gone, the one in its place. */
export function correspondingStep(event: TraceEvent, oldRun: TraceIndex, newRun: TraceIndex): TraceEvent {
  const place = oldRun.scenes.findIndex((scene) => scene === oldRun.rootOf(event));
  const oldSteps = stepsOf(oldRun.scenes[place], oldRun);
  const newSteps = stepsOf(place < 0 ? undefined : (newRun.scenes[place] ?? newRun.scenes.at(-1)), newRun);

  const position = positionAfterEdit(
    oldSteps.indexOf(event),
    oldSteps.map(signature),
    newSteps.map(signature),
  );
  return newSteps[position] ?? newSteps.at(-1) ?? newRun.event(0);
}

function stepsOf(scene: TraceEvent | undefined, run: TraceIndex): readonly TraceEvent[] {
  return scene ? [scene, ...run.descendants(scene)] : run.events.slice(0, run.opening?.id);
}

function positionAfterEdit(position: number, before: string[], after: string[]): number {
  const changes = diffArrays(before, after, { maxEditLength: MOST_DIFFERENCES });
  if (!changes) return position;

  let passedBefore = 0;
  let passedAfter = 0;
  for (const { added, removed, count } of changes) {
    if (!added && position < passedBefore + count)
      return passedAfter + (removed ? 0 : position - passedBefore);
    if (!added) passedBefore += count;
    if (!removed) passedAfter += count;
  }
  return passedAfter;
}
