import { expect, test } from 'vitest';
import { inFlushOrder } from './memory-state.ts';
import { Replay } from './replay.ts';
import { TraceIndex } from './trace-index.ts';

const TABLES = [
  { name: 'book', primaryKey: ['id'], columns: [{ name: 'id' }, { name: 'price' }] },
  { name: 'tags', primaryKey: [], columns: [{ name: 'tag' }] },
];

function replayOf(...details) {
  const events = details.map((event, id) => ({ id, thread: 0, span: null, at: null, causes: [], ...event }));
  return new Replay(new TraceIndex({ tables: TABLES, events }));
}

const write = (transaction, table, before, after) => ({
  kind: 'statement',
  transaction,
  changes: [{ table, before, after }],
});
const committed = (state, table) => [...state.database.committed.get(table).byKey.values()];
const OLD = { id: '1', price: '20' };
const NEW = { id: '1', price: '18' };

test.each([
  ['commit', NEW],
  ['rollback', OLD],
])('a write is the transaction’s own until its %s', (end, row) => {
  const replay = replayOf(
    write(null, 'book', null, OLD),
    { kind: 'begin', transaction: 1 },
    write(1, 'book', OLD, NEW),
    { kind: end, transaction: 1 },
  );
  expect(committed(replay.after(2), 'book')).toEqual([OLD]);
  expect(replay.after(2).database.transactions.get(1).changes).toHaveLength(1);
  expect(committed(replay.after(3), 'book')).toEqual([row]);
  expect(replay.after(3).database.transactions.size).toBe(0);
});

test('a table with no key can hold a row twice, and lose one of the two', () => {
  const row = { tag: 'new' };
  const replay = replayOf(
    write(null, 'tags', null, row),
    write(null, 'tags', null, row),
    write(null, 'tags', row, null),
  );
  expect([1, 2].map((id) => committed(replay.after(id), 'tags').length)).toEqual([2, 1]);
});

test('an action leaves the queue with its statement, or else with the end of the flush', () => {
  const replay = replayOf(
    { kind: 'session-open', session: 1 },
    { kind: 'queue', session: 1, action: 'collection-update' },
    { kind: 'queue', session: 1, action: 'insert' },
    { kind: 'flush', session: 1 },
    { kind: 'statement', span: 3, causes: [2, 3], transaction: null, changes: [] },
    { kind: 'log' },
  );
  const queueAfter = (id) =>
    inFlushOrder(replay.after(id).memory.sessions.get(1).queue).map(({ action }) => action);
  expect([3, 4, 5].map(queueAfter)).toEqual([['insert', 'collection-update'], ['collection-update'], []]);
});

test('closing a session detaches its objects, and the next request forgets them', () => {
  const replay = replayOf(
    { kind: 'session-open', session: 1 },
    { kind: 'load', objects: [{ ref: 7, status: 'managed', session: 1 }] },
    { kind: 'session-close', session: 1 },
    { kind: 'request' },
  );
  expect([1, 2, 3].map((id) => replay.after(id).memory.objects.get(7)?.status)).toEqual([
    'managed',
    'detached',
    undefined,
  ]);
});

test('a state is the same whichever steps were visited before it', () => {
  const inserts = Array.from({ length: 1000 }, (_, id) =>
    write(id % 2 ? 1 : null, 'book', null, { id: String(id) }),
  );
  const events = [{ kind: 'begin', transaction: 1 }, ...inserts];
  const visited = replayOf(...events);

  for (const id of [1000, 3, 512, 511, 256, 255, 0, 769]) {
    expect(visited.after(id)).toEqual(replayOf(...events).after(id));
    expect(committed(visited.after(id), 'book')).toHaveLength(Math.ceil(id / 2));
  }
});

test('a request on another thread leaves alone the objects and the flush of one that is under way', () => {
  const replay = replayOf(
    { kind: 'session-open', thread: 1, session: 1 },
    { kind: 'create', thread: 1, objects: [{ ref: 7, status: 'transient', session: null }] },
    { kind: 'flush', thread: 1, session: 1 },
    { kind: 'queue', thread: 1, span: 2, session: 1, action: 'update' },
    { kind: 'request', thread: 2 },
  );
  const { objects, sessions } = replay.after(4).memory;
  expect([objects.has(7), sessions.get(1).queue.size]).toEqual([true, 1]);
});

test('a bind is pictured with the change that it makes, but not with one that comes after other steps', () => {
  const change = (title) => ({ kind: 'change', causes: [1], objects: [{ ref: 1, title }] });
  const replay = replayOf(
    { kind: 'load', objects: [{ ref: 1, title: 'old' }] },
    { kind: 'bind' },
    change('bound'),
    { kind: 'bind' },
    change('later'),
  );
  const { before, after } = replay.around(1);
  expect([before, after].map(({ memory }) => memory.objects.get(1).title)).toEqual(['old', 'bound']);
});
