import type { EventOf } from '../events.ts';
import type { Narrator } from './narrator.ts';
import { code, say, type Phrase } from './phrase.ts';

type Explain = (thrown: EventOf<'throw'>, narrator: Narrator) => Phrase | undefined;

/** By Hibernate's message, which stays the same while versions and layers wrap it in other classes. */
const REFUSALS: readonly (readonly [RegExp, Explain])[] = [
  [/re-saved by cascade/, resavedByCascade],
  [/different object with the same identifier/, secondObject],
  [/could not initialize proxy|failed to lazily initialize/, lazyWithoutSession],
  [/^no transaction is in progress|^Executing an update\/delete query/, noTransaction],
];

/** The session's well-known exceptions, told by what led to them. */
export function whatTheSessionRefused(thrown: EventOf<'throw'>, narrator: Narrator): Phrase | undefined {
  const [, explain] = REFUSALS.find(([pattern]) => pattern.test(thrown.exception.message ?? '')) ?? [];
  return explain?.(thrown, narrator);
}

function resavedByCascade(thrown: EventOf<'throw'>, narrator: Narrator): Phrase | undefined {
  const { index } = narrator;
  const cascade = index.origin(thrown, 'cascade');
  const deletion = index.causes(thrown, 'operation').find(({ operation }) => operation === 'delete');
  if (!cascade) return undefined;
  return say`${narrator.object(cascade.to)} was ${narrator.link('deleted', deletion)}, but it is still in ${code(cascade.property)} of ${narrator.object(cascade.from)}, so ${narrator.link('a cascade', cascade)} would save it again`;
}

function secondObject(thrown: EventOf<'throw'>, narrator: Narrator): Phrase | undefined {
  const [first] = thrown.causes.map((id) => narrator.index.event(id));
  if (first?.kind !== 'load' && first?.kind !== 'operation') return undefined;
  return say`a session has one object for each row: it has held ${narrator.object(first.object)} since ${narrator.line(first)}, and ${narrator.place(thrown)} hands it a second object for that row`;
}

function lazyWithoutSession(thrown: EventOf<'throw'>, narrator: Narrator): Phrase | undefined {
  const { index } = narrator;
  const [end] = thrown.causes.map((id) => index.event(id));
  const [, role, entity] =
    /role: \S*\.(\w+)|proxy \[(?:\S*\.)?(\w+)#/.exec(thrown.exception.message ?? '') ?? [];
  const lazy = role
    ? say`the members of ${code(role)}, which were`
    : say`${entity ? `a proxy for ${entity}, whose row` : 'a proxy whose row'} was`;
  const fates: Partial<Record<string, string>> = {
    'session-close': 'its session has closed',
    'session-clear': 'its session has been cleared',
    operation: 'it has been discarded',
  };
  const fate = fates[end?.kind ?? ''];
  if (!end || !fate) return undefined;
  const when = index.rootOf(end) === index.rootOf(thrown) ? '' : ' with an earlier request';
  return say`${narrator.place(thrown)} needs ${lazy} never read, and the object is detached: ${narrator.link(fate, end)}${when}`;
}

function noTransaction(thrown: EventOf<'throw'>, narrator: Narrator): Phrase {
  return say`${narrator.place(thrown)} asks for a write, and this Hibernate writes only inside a transaction: no ${code('@Transactional')} method or ${code('withTransaction')} block has begun one for this session`;
}
