import type { TraceEvent } from '../../runtime/trace/events.ts';
import { plainText } from '../../runtime/trace/explain/phrase.ts';
import type { Fault } from '../../runtime/trace/fault.ts';
import type { Note } from '../../runtime/trace/notes/note.ts';
import type { SourcePosition } from '../../runtime/trace/position.ts';
import type { TraceIndex } from '../../runtime/trace/state/trace-index.ts';
import type { Tone } from '../ui/tone.ts';
import { toneOf } from '../views/event-tone.ts';
import { pickSome } from '../views/pick-some.ts';
import { citedSteps } from '../views/timeline/reasons.ts';
import type { StepLabel } from './line-labels.ts';
import type { LineMap } from './line-map.ts';

/** What an editor draws on one line. */
export interface LineAnnotation {
  /** The current step stands here, or one of its causes does. */
  readonly mark?: { readonly tone: Tone; readonly isCurrent: boolean };
  readonly labels: readonly { readonly text: string; readonly tone: Tone; readonly isAhead: boolean }[];
}

export type Annotations = ReadonlyMap<number, LineAnnotation>;

/** A fault, or a note on what did not happen. */
export interface Underline {
  readonly kind: Fault['kind'] | 'note';
  readonly message: string;
  readonly at: SourcePosition;
}

const MOST_LABELS = 3;
const NOTE_LABEL = { text: 'why not?', tone: 'unwritten', isAhead: false } as const;

export const FAULT_TITLES: Record<Fault['kind'], string> = {
  compile: 'does not compile',
  startup: 'does not start',
  limit: 'stopped',
  unsupported: 'not supported',
  internal: 'a bug in Flushpoint',
};

/** The marks and labels of a file at one step, by the lines that the run knew. */
export function annotate(
  path: string,
  labels: readonly StepLabel[],
  event: TraceEvent,
  index: TraceIndex,
): Annotations {
  const lines = new Map<number, LineAnnotation>();

  for (const line of new Set(labels.map((label) => label.line))) {
    const shown = pickSome(
      labels.filter((label) => label.line === line),
      MOST_LABELS,
      (label) => importance(label, event),
    );
    lines.set(line, { labels: shown.map((label) => present(label, event)) });
  }
  for (const step of [...citedSteps(event, index), event]) {
    if (step.at?.file !== path) continue;
    const mark = { tone: toneOf(step), isCurrent: step === event };
    lines.set(step.at.line, { labels: [], ...lines.get(step.at.line), mark });
  }
  return lines;
}

export function moveAnnotations(annotations: Annotations, move: LineMap): Annotations {
  const moved = new Map<number, LineAnnotation>();
  for (const [oldLine, annotation] of annotations) {
    const line = move(oldLine);
    if (line !== undefined) moved.set(line, annotation);
  }
  return moved;
}

/** Several requests may raise the same note. */
export function underlinesFor(notes: readonly Note[]): Underline[] {
  const all = notes.map(({ message, at }): Underline => ({ kind: 'note', message: plainText(message), at }));
  return [...new Map(all.map((each) => [`${each.at.file}:${each.at.line} ${each.message}`, each])).values()];
}

export function underline(path: string, faults: readonly (Fault | Underline)[], move: LineMap): Underline[] {
  return faults.flatMap(({ at, ...fault }) => {
    const line = at?.file === path ? move(at.line) : undefined;
    if (!at || line === undefined) return [];
    return [{ ...fault, at: { ...at, line, endLine: at.endLine && at.endLine + line - at.line } }];
  });
}

/** A line with a fault says that, and nothing else. A note comes after the line's other labels. */
export function withUnderlineLabels(annotations: Annotations, underlines: readonly Underline[]): Annotations {
  const lines = new Map(annotations);
  for (const { kind, at } of underlines) {
    const { mark, labels = [] } = annotations.get(at.line) ?? {};
    lines.set(
      at.line,
      kind === 'note'
        ? { mark, labels: [...labels, NOTE_LABEL] }
        : { labels: [{ text: FAULT_TITLES[kind], tone: 'failed', isAhead: false }] },
    );
  }
  return lines;
}

function importance({ steps, tone }: StepLabel, current: TraceEvent): number {
  if (steps.includes(current)) return 3;
  if (steps.some(({ kind }) => kind === 'statement' || kind === 'commit' || kind === 'rollback')) return 2;
  return tone === 'failed' ? 1 : 0;
}

function present({ text, tone, steps }: StepLabel, current: TraceEvent): LineAnnotation['labels'][number] {
  return {
    text: steps.length > 1 ? `${text} ×${steps.length}` : text,
    tone,
    isAhead: steps.every((step) => step.id > current.id),
  };
}
