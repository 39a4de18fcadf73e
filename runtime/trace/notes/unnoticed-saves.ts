import type { EventOf } from '../events.ts';
import { Narrator } from '../explain/narrator.ts';
import { code, say, sentences } from '../explain/phrase.ts';
import { brokenRules } from '../explain/why-failed.ts';
import type { TraceIndex } from '../state/trace-index.ts';
import type { Finding, SourceFacts } from './note.ts';

/** Saves that validation refused, where nothing looked at the result or at the errors. */
export function unnoticedSaves(index: TraceIndex, source: SourceFacts): Finding[] {
  const saves = new Map<number | null, EventOf<'operation'>>();
  const unnoticed = new Map<number, Finding>();

  for (const event of index.events) {
    if (event.kind === 'operation' && (event.operation === 'save' || event.operation === 'merge'))
      saves.set(event.object, event);
    if (event.kind === 'errors-read') unnoticed.delete(event.object);
    if (event.kind !== 'validate' || event.errors.length === 0) continue;

    const save = saves.get(event.object);
    const isItsOwn = save?.span === event.span && save.at?.line === event.at?.line;
    if (!save?.at || !isItsOwn || index.effects(event, 'throw').length > 0) continue;
    if (source.ignoresResultOfSave(save.at)) unnoticed.set(save.object, explainRefusal(save, event, index));
  }
  return [...unnoticed.values()];
}

function explainRefusal(
  save: EventOf<'operation'>,
  validation: EventOf<'validate'>,
  index: TraceIndex,
): Finding {
  const message = sentences(
    say`${code(`${save.operation}()`)} returns null and saves nothing, because on ${new Narrator(index, save).object(save.object)} ${brokenRules(validation)}`,
    say`nothing looks at the result or at the errors`,
  );
  return { kind: 'save-returned-null', step: validation, message };
}
