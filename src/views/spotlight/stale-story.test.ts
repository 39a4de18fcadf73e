import { expect, test } from 'vitest';
import { TraceIndex } from '../../../runtime/trace/state/trace-index.ts';
import { staleStory } from './stale-story.ts';

test('a transaction that is stale against its own write has its load and its end told once', () => {
  const events = [
    { kind: 'begin', transaction: 1, name: 'rename' },
    { kind: 'load', object: 1, objects: [{ ref: 1, entity: 'Bidder', id: '3', version: '0' }] },
    { kind: 'queue', causes: [1] },
    { kind: 'statement', transaction: 1, verb: 'update', changes: [{}], causes: [2] },
    { kind: 'statement', transaction: 1, verb: 'update', changes: [] },
    { kind: 'stale', wanted: '0', found: '1', causes: [4, 1, 3] },
    { kind: 'rollback', transaction: 1 },
  ].map((event, id) => ({ id, thread: 0, span: null, causes: [], ...event }));

  const { writers, beats } = staleStory(events[5], new TraceIndex({ events }));
  expect(writers).toEqual({ loser: 'transaction 1 · rename', winner: 'the same transaction, earlier' });
  expect(beats.map(({ side, tag }) => `${side} ${tag}`)).toEqual([
    'loser load',
    'winner update',
    'loser update',
    'loser stale',
    'loser rollback',
  ]);
});
