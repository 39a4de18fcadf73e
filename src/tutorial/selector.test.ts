import { expect, test } from 'vitest';
import { TraceIndex } from '../../runtime/trace/state/trace-index.ts';
import { selectStep } from './selector.ts';

const events = [
  { kind: 'startup', span: null },
  { kind: 'statement', span: 0, verb: 'update', count: 1 },
  { kind: 'request', span: null, url: '/a?b=c' },
  { kind: 'statement', span: 2, verb: 'select', count: 1 },
  { kind: 'flush', span: 2 },
  { kind: 'statement', span: 4, verb: 'update', count: 1 },
  { kind: 'request', span: null, url: '/d' },
  { kind: 'statement', span: 6, verb: 'update', count: 0, error: { code: '23505' } },
].map((event, id) => ({ id, causes: [], ...event }));

test.each([
  ['statement', 3],
  ['statement verb=update', 5],
  ['statement verb=update nth=2', 7],
  ['statement count=0', 7],
  ['statement request=2', 7],
  ['request request=2', 6],
  ['request url=/a?b=c', 2],
  ['statement request=2 nth=2', undefined],
  ['statement request=3', undefined],
  ['statement table=undefined', undefined],
  ['statement error.code=23505', 7],
  ['startup', undefined],
])('"%s" selects step %s', (selector, id) => {
  expect(selectStep(selector, new TraceIndex({ events }))?.id).toBe(id);
});
