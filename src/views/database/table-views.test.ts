import { expect, test } from 'vitest';
import { Replay } from '../../../runtime/trace/state/replay.ts';
import { TraceIndex } from '../../../runtime/trace/state/trace-index.ts';
import { viewsOf } from './table-views.ts';

const row = (id, price) => ({ id: String(id), price: String(price) });
const write = (transaction, ...pairs) => ({
  kind: 'statement',
  transaction,
  changes: pairs.map(([before, after]) => ({ table: 'book', before, after })),
});
const WRITES = [
  write(null, [null, row(1, 20)], [null, row(2, 30)]),
  { kind: 'begin', transaction: 1 },
  write(1, [row(1, 20), row(1, 18)], [row(2, 30), null], [null, row(10, 5)]),
];

function viewsAfter(details) {
  const events = details.map((event, id) => ({ id, thread: 0, span: null, causes: [], ...event }));
  const replay = new Replay(new TraceIndex({ tables: [{ name: 'book', primaryKey: ['id'] }], events }));
  const event = events.at(-1);
  const views = viewsOf('book', { event, before: replay.before(event.id), after: replay.after(event.id) });
  const describe = ({ row, fate, lockedBy }) => `${row.price} ${fate}${lockedBy ? ' locked' : ''}`;
  return Object.fromEntries(views.map(({ viewer, rows }) => [viewer, rows.map(describe)]));
}

test('a transaction sees its own writes, and everyone else the old rows, locked', () => {
  expect(viewsAfter(WRITES)).toEqual({
    'transaction 1 sees': ['18 updated', '30 removed', '5 added'],
    'everyone else sees': ['20 same locked', '30 same locked', '5 unseen'],
  });
});

test('a commit shows the writes reaching everyone', () => {
  expect(viewsAfter([...WRITES, { kind: 'commit', transaction: 1 }])).toEqual({
    'everyone sees': ['18 updated', '30 removed', '5 added'],
  });
});

test('a rollback shows the rows going back', () => {
  expect(viewsAfter([...WRITES, { kind: 'rollback', transaction: 1 }])).toEqual({
    'transaction 1 is undone': ['20 updated', '30 added', '5 removed'],
    'everyone else sees': ['20 same', '30 same', '5 unseen'],
  });
});

test('a second transaction is among everyone else until it writes', () => {
  const second = [...WRITES, { kind: 'suspend', transaction: 1 }, { kind: 'begin', transaction: 2 }];
  expect(viewsAfter(second)).toEqual(viewsAfter(WRITES));
  expect(viewsAfter([...second, write(2, [null, row(11, 7)])])).toEqual({
    'transaction 2 sees': ['20 same', '30 same', '7 added'],
    committed: ['20 same locked', '30 same locked', '7 unseen'],
  });
});

test('a row that is only locked shows its lock', () => {
  const lock = { ...write(1), locks: [{ table: 'book', key: { id: '2' } }] };
  expect(viewsAfter([...WRITES.slice(0, 2), lock])['everyone else sees']).toEqual([
    '20 same',
    '30 same locked',
  ]);
});

test('a step on another thread shows what that thread’s transaction sees', () => {
  const views = viewsAfter([...WRITES, { kind: 'begin', transaction: 2, thread: 1 }]);
  expect(views).toEqual({
    'transaction 2 sees': ['20 same', '30 same'],
    committed: ['20 same locked', '30 same locked'],
  });
});
