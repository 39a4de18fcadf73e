import type { EventOf } from '../events.ts';
import type { TraceIndex } from '../state/trace-index.ts';
import type { Narrator } from './narrator.ts';
import { code, say, sentences, type Phrase } from './phrase.ts';

export function whySelected(select: EventOf<'statement'>, narrator: Narrator): Phrase {
  const line = narrator.line(select);
  const [collection] = narrator.index.effects(select, 'collection-load');
  const wanted = select.table ? say`rows of ${code(select.table)}` : 'an answer';
  const reason = collection
    ? say`${line} is the first to use ${code(collection.property)} of ${narrator.object(collection.object)}, which had not been read`
    : say`${line} asks Postgres for ${wanted}`;
  return sentences(reason, whatItCannotSee(select, narrator));
}

function whatItCannotSee(select: EventOf<'statement'>, narrator: Narrator): Phrase | undefined {
  const hidden = uncommittedWriteOfAnother(select, narrator.index);
  if (!hidden) return undefined;
  const write = narrator.link(`the ${hidden.verb} on ${narrator.place(hidden)}`, hidden);
  return say`it cannot see ${write}, because transaction ${String(hidden.transaction)} has not committed`;
}

function uncommittedWriteOfAnother(
  select: EventOf<'statement'>,
  index: TraceIndex,
): EventOf<'statement'> | undefined {
  const isHidden = ({ id, transaction }: EventOf<'statement'>): boolean =>
    id < select.id &&
    transaction !== null &&
    transaction !== select.transaction &&
    (index.endOf(transaction)?.id ?? Infinity) > select.id;
  return index
    .ofKind('statement')
    .findLast((write) => isHidden(write) && write.changes.some(({ table }) => table === select.table));
}

export function whyAlreadyLoaded(load: EventOf<'load'>, narrator: Narrator): Phrase | undefined {
  if (load.from !== 'identity-map') return undefined;
  const first = narrator.index.cause(load, 'load');
  const since = first ? say` since ${narrator.line(first)}` : '';
  return sentences(
    say`a session has one object for each row, and it has held ${narrator.object(load.object)}${since}`,
    narrator.index.cause(load, 'statement') && say`the values that the query has just read are not used`,
  );
}
