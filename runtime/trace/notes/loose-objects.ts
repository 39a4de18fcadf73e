import type { TraceEvent } from '../events.ts';
import { Narrator } from '../explain/narrator.ts';
import { code, say, sentences } from '../explain/phrase.ts';
import type { TraceIndex } from '../state/trace-index.ts';
import { hasFailed } from './lost-writes.ts';
import type { Finding } from './note.ts';

/** Changes to an object whose session has ended, unless the code discarded it or a rollback did. */
export function changesWhileDetached(index: TraceIndex): Finding[] {
  const handedOver = new Map<number, TraceEvent>();
  const givenUp = new Set<number>();
  for (const event of index.ofKind('operation')) {
    if (event.operation === 'discard') givenUp.add(event.object);
    else handedOver.set(event.object, event);
  }
  const undone = index
    .ofKind('begin')
    .filter(({ transaction }) => index.endOf(transaction)?.kind === 'rollback');
  const rolledBack = new Set<number | null>(undone.map(({ session }) => session));

  return index.ofKind('change').flatMap((change): Finding[] => {
    const [object] = change.objects ?? [];
    if (object?.status !== 'detached' || givenUp.has(object.ref) || rolledBack.has(object.session)) return [];
    if ((handedOver.get(object.ref)?.id ?? -1) > change.id || hasFailed(change, index)) return [];
    const message = sentences(
      say`the change to ${code(change.property)} of ${new Narrator(index, change).object(object.ref)} is never written`,
      say`no session holds the object any more, and nothing saves or attaches it`,
    );
    return [{ kind: 'change-not-written', circumstance: 'detached', step: change, message }];
  });
}

/** New objects that a committed transaction has pointed at a stored one, and that nothing saves or validates. */
export function objectsNeverSaved(index: TraceIndex): Finding[] {
  const handled = new Set(
    [...index.ofKind('operation'), ...index.ofKind('validate')].map(({ object }) => object),
  );
  // Those of a collection are spoken for by their owner.
  for (const { to } of index.ofKind('change')) {
    for (const member of to.kind === 'collection' ? to.members : [])
      if (member.kind === 'object') handled.add(member.ref);
  }

  return index.ofKind('create').flatMap((create): Finding[] => {
    const begin = handled.has(create.object) ? undefined : index.enclosing(create, 'begin');
    const commit = begin && !begin.readOnly ? index.endOf(begin.transaction) : undefined;
    const object = commit?.kind === 'commit' ? index.objectAt(create.object, commit) : undefined;
    const link = object?.properties.find(
      ({ value }) => value.kind === 'object' && index.objectAt(value.ref, create)?.key,
    );
    if (object?.status !== 'transient' || link?.value.kind !== 'object' || hasFailed(create, index))
      return [];
    const message = sentences(
      say`this new ${object.entity} is never saved`,
      say`it points at ${new Narrator(index, create).object(link.value.ref)}, but a save cascades only to what an object itself holds, and nothing holds this one`,
    );
    return [{ kind: 'change-not-written', circumstance: 'unsaved', step: create, message }];
  });
}
