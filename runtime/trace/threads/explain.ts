import type { EventOf } from '../events.ts';
import type { Narrator } from '../explain/narrator.ts';
import { code, say, sentences, type Phrase } from '../explain/phrase.ts';
import type { Summary } from '../explain/summary.ts';
import type { TraceIndex } from '../state/trace-index.ts';

export function summarizeThreadStep({ step }: EventOf<'thread'>, index: TraceIndex): Summary {
  void index;
  return { tag: step.is, detail: 'label' in step ? code(step.label) : say`` };
}

export function whyThreadStep(event: EventOf<'thread'>, narrator: Narrator): Phrase | undefined {
  const wait = narrator.index.cause(event, 'thread');
  return wait && sentences(say`it follows ${narrator.line(wait)}`);
}
