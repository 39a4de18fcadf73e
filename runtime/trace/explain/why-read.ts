import type { EventOf } from '../events.ts';
import type { TraceIndex } from '../state/trace-index.ts';
import { counted } from './names.ts';
import type { Narrator } from './narrator.ts';
import { code, say, sentences, type Phrase } from './phrase.ts';

export function whySelected(select: EventOf<'statement'>, narrator: Narrator): Phrase {
  return sentences(whatAsked(select, narrator), whatItCannotSee(select, narrator) ?? whatItLocks(select));
}

function whatAsked(select: EventOf<'statement'>, narrator: Narrator): Phrase {
  const { index } = narrator;
  const line = narrator.line(select);
  const operation = index.cause(select, 'operation');
  const loads = index.effects(select, 'load');
  const [collection] = index.effects(select, 'collection-load');
  const proxy = loads.find(({ object }) => index.objectAt(object, select)?.status === 'proxy');

  if (operation?.operation === 'refresh' || operation?.operation === 'lock')
    return say`${line} calls ${code(`${operation.operation}()`)}, which goes back to the row of ${narrator.object(operation.object)}`;
  if (collection && loads.some(({ object }) => object === collection.object))
    return say`${line} asks for rows with a join, which also fills ${code(collection.property)} of ${narrator.object(collection.object)}`;
  if (collection)
    return say`${line} is the first to use ${code(collection.property)} of ${narrator.object(collection.object)}, which had not been read`;
  if (proxy && / where \w+\.id(=\?| in \([?, ]+\))$/.test(select.sql))
    return say`${line} uses ${narrator.object(proxy.object)}, which was only a proxy until now`;
  return say`${line} asks Postgres for ${select.table ? say`rows of ${code(select.table)}` : 'an answer'}`;
}

function whatItLocks({ locks, transaction }: EventOf<'statement'>): Phrase | undefined {
  if (!locks?.length || transaction === null) return undefined;
  return say`it locks ${counted(locks.length, 'row')} until transaction ${transaction} ends`;
}

export function whyFilled(load: EventOf<'collection-load'>, narrator: Narrator): Phrase | undefined {
  const { index } = narrator;
  const select = index.cause(load, 'statement');
  if (!select || !index.effects(select, 'load').some(({ object }) => object === load.object))
    return undefined;
  return sentences(
    say`${narrator.link('the query', select)} joins ${code(load.property)}, so the collection holds just the members that met its conditions`,
    say`it now counts as loaded, and this session does not read it again`,
  );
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
  if (load.from === 'proxy')
    return sentences(say`only the id is known so far, so a proxy stands in until something needs more`);
  if (load.from !== 'identity-map') return undefined;
  const first = narrator.index.cause(load, 'load');
  const since = first ? say` since ${narrator.line(first)}` : '';
  return sentences(
    say`a session has one object for each row, and it has held ${narrator.object(load.object)}${since}`,
    narrator.index.cause(load, 'statement') && say`the values that the query has just read are not used`,
  );
}
