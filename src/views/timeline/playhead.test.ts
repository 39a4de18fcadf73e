import { expect, test } from 'vitest';
import { Playhead } from './playhead.svelte.ts';

/** A seeded startup, and one request with steps of the given kinds. */
function traceOf(...kinds) {
  const events = [
    { kind: 'startup', span: null },
    { kind: 'log', span: 0 },
    { kind: 'request', span: null },
    ...kinds.map((kind) => ({ kind, span: 2 })),
  ];
  return { tables: [], events: events.map((event, id) => ({ id, causes: [], at: null, ...event })) };
}

const playheadOn = (trace, isVeiled = false) =>
  new Playhead(trace, { isVeiled: () => isVeiled, onMove: () => undefined });
const listed = (playhead) => playhead.steps.map(({ kind }) => kind);

test('it opens at the first request, with the startup folded and bookkeeping left out', () => {
  const playhead = playheadOn(traceOf('session-open', 'load'));
  expect(listed(playhead)).toEqual(['startup', 'request', 'load']);
  expect(playhead.event.kind).toBe('request');
});

test('a link reaches a step that is folded away or filtered out', () => {
  const playhead = playheadOn(traceOf('session-open', 'load'));
  playhead.goTo(1);
  playhead.goTo(3);
  expect(listed(playhead)).toEqual(['startup', 'log', 'request', 'session-open', 'load']);
  expect(playhead.position).toBe(3);
});

test('a veiled run cannot be stepped', () => {
  const playhead = playheadOn(traceOf('load'), true);
  playhead.stepBy(1);
  playhead.goTo(3);
  expect(playhead.event.kind).toBe('request');
});

test.each([
  ['steps before it are added', ['log', 'log', 'load', 'queue', 'commit'], 'queue'],
  ['the step itself is gone', ['load', 'commit'], 'commit'],
  ['the run stops before it', ['load'], 'load'],
])('it keeps its place when %s', (_, kinds, expected) => {
  const playhead = playheadOn(traceOf('load', 'queue', 'commit'));
  playhead.goTo(4);
  playhead.load(traceOf(...kinds));
  expect(playhead.event.kind).toBe(expected);
  expect(listed(playhead).slice(0, 2)).toEqual(['startup', 'request']);

  playhead.load(traceOf('load', 'queue', 'commit'));
  expect(playhead.event.kind).toBe('queue');
});

test('a loop shows its first rounds and its last', () => {
  const playhead = playheadOn(traceOf(...Array(20).fill('load')));
  expect(playhead.steps.map(({ id }) => id)).toEqual([0, 2, 3, 4, 22]);
  expect(playhead.outline.repeatsBefore.get(playhead.steps.at(-1))).toHaveLength(17);

  playhead.setFilter('all');
  expect(playhead.steps).toHaveLength(22);
});
