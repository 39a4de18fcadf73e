import type { EventOf, TraceEvent } from '../../../runtime/trace/events.ts';
import { objectNameAt } from '../../../runtime/trace/explain/names.ts';
import type { TraceIndex } from '../../../runtime/trace/state/trace-index.ts';

export type Side = 'loser' | 'winner';

export interface StaleBeat {
  readonly side: Side;
  readonly event: TraceEvent;
  readonly tag: string;
  readonly text: string;
}

/** How two writers of one row took turns, in the order in which it happened. */
export interface StaleStory {
  readonly writers: Record<Side, string>;
  readonly beats: readonly StaleBeat[];
}

export function staleStory(stale: EventOf<'stale'>, index: TraceIndex): StaleStory {
  const statements = index.causes(stale, 'statement');
  const won = statements.find((statement) => statement.changes.length > 0);
  const lost = statements.find((statement) => statement.changes.length === 0);
  const rivalAction = won && index.cause(won, 'queue');

  const loadBeat = (side: Side, load: EventOf<'load'> | undefined): StaleBeat | undefined => {
    if (!load) return undefined;
    const version = index.objectAt(load.object, load)?.version;
    return {
      side,
      event: load,
      tag: 'load',
      text: `${objectNameAt(load.object, load, index)} at v${version}`,
    };
  };
  const endBeat = (side: Side, write: EventOf<'statement'> | undefined): StaleBeat | undefined => {
    const end = index.endOf(write?.transaction ?? null);
    return end && { side, event: end, tag: end.kind, text: '' };
  };

  const beats: (StaleBeat | undefined)[] = [
    loadBeat('loser', index.cause(stale, 'load')),
    loadBeat('winner', rivalAction && index.cause(rivalAction, 'load')),
    won && {
      side: 'winner',
      event: won,
      tag: won.verb,
      text: stale.found === null ? 'the row' : `makes it v${stale.found}`,
    },
    endBeat('winner', won),
    lost && { side: 'loser', event: lost, tag: lost.verb, text: `no row at v${stale.wanted}` },
    {
      side: 'loser',
      event: stale,
      tag: 'stale',
      text: `wanted ${stale.wanted}, found ${stale.found ?? 'no row'}`,
    },
    endBeat('loser', lost),
  ];
  // A transaction can be its own rival. What both sides share is then told once, on the loser's.
  const told = beats.filter((beat) => beat !== undefined);
  const isShared = ({ event }: StaleBeat): boolean =>
    told.some((beat) => beat.side === 'loser' && beat.event === event);
  const isOwnRival = won !== undefined && won.transaction !== null && won.transaction === lost?.transaction;
  return {
    writers: {
      loser: writerOf(lost, index),
      winner: isOwnRival ? 'the same transaction, earlier' : writerOf(won, index),
    },
    beats: told
      .filter((beat) => beat.side === 'loser' || !isShared(beat))
      .sort((a, b) => a.event.id - b.event.id),
  };
}

function writerOf(write: EventOf<'statement'> | undefined, index: TraceIndex): string {
  const begin = index.beginOf(write?.transaction ?? null);
  return begin ? `transaction ${begin.transaction} · ${begin.name}` : 'outside a transaction';
}
