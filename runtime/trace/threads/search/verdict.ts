import { counted } from '../../explain/names.ts';
import type { RaceReport } from './search.ts';

/** What a search has shown, and no more than that. */
export function verdictOf({ complete, orders, outcomes }: RaceReport): string {
  const races = outcomes.filter(({ serial }) => !serial).length;
  const ways = outcomes.length === 1 ? 'the same way' : `in ${outcomes.length} ways`;
  const found = `${counted(races, 'outcome')} that no one-after-the-other order gives`;
  if (!complete) {
    const soFar =
      races > 0
        ? `It found ${found}, and there may be more.`
        : 'An order that it has not tried may still go wrong.';
    return `The search stopped after ${counted(orders, 'order')}, before it had tried them all. ${soFar}`;
  }
  if (orders === 1)
    return 'Every order comes to the same: no two threads touch the same thing at the same time.';
  const tried = `The ${orders.toLocaleString('en')} orders that differ end ${ways}.`;
  return races > 0
    ? `${tried} There ${races === 1 ? 'is' : 'are'} ${found}.`
    : `${tried} Running one after the other can end ${outcomes.length === 1 ? 'that way' : 'in each of them'} too.`;
}
