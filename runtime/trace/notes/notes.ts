import type { TraceIndex } from '../state/trace-index.ts';
import { idleAnnotations } from './idle-annotations.ts';
import { changesWhileDetached, objectsNeverSaved } from './loose-objects.ts';
import { lostWrites } from './lost-writes.ts';
import { missedWrites } from './missed-writes.ts';
import type { Note, SourceFacts } from './note.ts';
import { quietRollbacks } from './quiet-rollbacks.ts';
import { repeatedSelects } from './repeated-selects.ts';
import { unboundParameters } from './unbound-parameters.ts';
import { unnoticedSaves } from './unnoticed-saves.ts';

const DETECTORS = [
  idleAnnotations,
  unboundParameters,
  unnoticedSaves,
  lostWrites,
  changesWhileDetached,
  objectsNeverSaved,
  missedWrites,
  quietRollbacks,
  repeatedSelects,
];

/** The notes on a run's requests, in the order of their steps. A loop gives one note, and not one a round. */
export function notesOn(index: TraceIndex, source: SourceFacts): Note[] {
  const findings = DETECTORS.flatMap((detect) => detect(index, source)).sort((a, b) => a.step.id - b.step.id);
  const notes = new Map<string, Note>();

  for (const { step, ...finding } of findings) {
    const request = index.enclosing(step, 'request');
    const at = step.at ?? request?.at;
    if (!request || !at) continue;
    const key = `${request.id} ${finding.kind} ${at.file}:${at.line}`;
    if (!notes.has(key)) notes.set(key, { ...finding, at, step: step.id, request: request.id });
  }
  return [...notes.values()];
}
