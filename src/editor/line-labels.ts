import type { TraceEvent } from '../../runtime/trace/events.ts';
import { objectNameAt } from '../../runtime/trace/explain/names.ts';
import { summarize } from '../../runtime/trace/explain/summary.ts';
import type { TraceIndex } from '../../runtime/trace/state/trace-index.ts';
import type { Tone } from '../ui/tone.ts';
import { toneOf } from '../views/event-tone.ts';
import { passesFilter } from '../views/timeline/step-filter.ts';

/** A few words at the end of a line, for one or more of the steps that the line makes. */
export interface StepLabel {
  readonly line: number;
  readonly text: string;
  readonly tone: Tone;
  readonly steps: readonly TraceEvent[];
}

/** What one request, or the startup, does on each line of a file. */
export function stepLabels(path: string, span: TraceEvent, index: TraceIndex): StepLabel[] {
  const labels = new Map<string, StepLabel & { steps: TraceEvent[] }>();

  for (const event of index.descendants(span)) {
    if (event.at?.file !== path) continue;
    const text = labelText(event, index);
    if (text === undefined) continue;

    const key = `${event.at.line} ${text}`;
    const label = labels.get(key) ?? { line: event.at.line, text, tone: toneOf(event), steps: [] };
    label.steps.push(event);
    labels.set(key, label);
  }
  return [...labels.values()];
}

function labelText(event: TraceEvent, index: TraceIndex): string | undefined {
  const { tag } = summarize(event, index);
  switch (event.kind) {
    case 'statement': {
      const prefix = index.cause(event, 'flush') ? 'flush → ' : '';
      return event.verb === 'nextval' ? undefined : `${prefix}${tag} ${event.table ?? ''}`.trim();
    }
    case 'change':
      return tag === 'set' || index.cause(event, 'bind') ? undefined : `${event.property} is ${tag}`;
    case 'bind':
      return passesFilter(event, 'main', index) ? `${tag} ${event.parameter}` : undefined;
    case 'queue':
      return index.enclosing(event, 'flush') ? undefined : `${event.action} queued`;
    case 'load':
      return event.from === 'identity-map'
        ? `${objectNameAt(event.object, event, index)} from the session`
        : undefined;
    case 'validate':
      return event.errors.length > 0 ? tag : undefined;
    case 'cascade':
      return index.enclosing(event, 'flush') ? undefined : `${tag} to ${event.property}`;
    case 'throw':
      return index.cause(event, 'throw')?.at?.line === event.at?.line ? undefined : tag;
    case 'begin':
    case 'join':
    case 'doom':
    case 'commit':
    case 'rollback':
    case 'stale':
    case 'flush-skipped':
    case 'catch':
    case 'no-effect':
    case 'test-result':
    case 'response':
      return tag;
    default:
      return undefined;
  }
}
