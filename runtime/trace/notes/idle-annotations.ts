import type { EventOf } from '../events.ts';
import { simpleName } from '../explain/names.ts';
import { code, say, sentences } from '../explain/phrase.ts';
import { whyNoEffect } from '../explain/why-failed.ts';
import type { TraceIndex } from '../state/trace-index.ts';
import type { Finding } from './note.ts';

/** Methods that ran without the transaction that their annotation asks for. */
export function idleAnnotations(index: TraceIndex): Finding[] {
  return index
    .ofKind('no-effect')
    .filter((event) => !isHarmless(event, index))
    .map((event) => ({
      kind: 'annotation-no-effect',
      ...(event.declaration.startsWith('static') && { circumstance: 'static-property' as const }),
      step: event,
      message: sentences(
        say`${code(event.declaration)} has no effect on ${code(simpleName(event.name))}`,
        whyNoEffect(event),
      ),
    }));
}

/** Through the proxy, a plain annotation would only have joined the transaction that is running. */
function isHarmless(event: EventOf<'no-effect'>, index: TraceIndex): boolean {
  const isPlain = !event.declaration.includes('(');
  return event.reason === 'self-call' && isPlain && index.enclosing(event, 'begin') !== undefined;
}
