import { expect, test } from 'vitest';
import { TraceIndex } from '../../runtime/trace/state/trace-index.ts';
import { differingRows } from './final-rows.ts';
import { lineUp } from './line-up.ts';

const TABLES = [{ name: 'book', primaryKey: ['id'], columns: [] }];

function runOf(...requests) {
  const events = [];
  for (const [name, ...steps] of requests) {
    const span = events.length;
    events.push({ kind: 'request', span: null, name, method: 'GET', url: '/' });
    events.push(...steps.map((step) => ({ span, ...step })));
  }
  return new TraceIndex({
    tables: TABLES,
    events: events.map((event, id) => ({ id, causes: [], ...event })),
  });
}

const insert = (after) => ({
  ...{ kind: 'statement', verb: 'insert', table: 'book', count: 1, transaction: null },
  changes: [{ table: 'book', before: null, after }],
});
const marks = (scene) =>
  scene.rows.map(({ steps, differs }) => [...steps.map((step) => step?.kind), differs]);

test('a step that one run lacks stands beside nothing, and the rest stay lined up', () => {
  const commit = { kind: 'commit', transaction: 1 };
  const [scene] = lineUp(
    [runOf(['a', insert({ id: '1' }), commit]), runOf(['a', { ...commit, kind: 'rollback' }])],
    'main',
  );
  expect(marks(scene)).toEqual([
    ['statement', undefined, true],
    ['commit', 'rollback', true],
  ]);
});

test('the numbers of transactions and the order of columns make no difference, but a value does', () => {
  const left = runOf(['a', { kind: 'commit', transaction: 1 }, insert({ id: '1', price: '2' })]);
  const same = runOf(['a', { kind: 'commit', transaction: 5 }, insert({ price: '2', id: '1' })]);
  const dearer = runOf(['a', { kind: 'commit', transaction: 1 }, insert({ id: '1', price: '3' })]);
  const apart = (run) => ({ ...run.trace, events: run.events.filter(({ kind }) => kind === 'statement') });

  expect(lineUp([left, same], 'main')[0].differs).toBe(false);
  expect(lineUp([left, dearer], 'main')[0].rows.map(({ differs }) => differs)).toEqual([false, true]);
  expect(differingRows([apart(left), apart(same)])).toEqual([]);
  expect(differingRows([apart(left), apart(dearer)])).toMatchObject([
    { rows: [{ price: '2' }, { price: '3' }] },
  ]);
});

test('a request that is added does not shift the others', () => {
  const scenes = lineUp([runOf(['b']), runOf(['a'], ['b'])], 'main');
  expect(scenes.map(({ differs }) => differs)).toEqual([true, false]);
});
