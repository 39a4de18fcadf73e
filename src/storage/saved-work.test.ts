import { expect, test } from 'vitest';
import { SavedWork } from './saved-work.svelte.ts';
import { NO_WORK, workKey } from './work.ts';

const KEY = workKey('page');

class FakeStore {
  isFull = false;

  constructor(public items = {}) {}

  getItem(key) {
    return this.items[key] ?? null;
  }

  setItem(key, text) {
    if (this.isFull) throw new DOMException('No room', 'QuotaExceededError');
    this.items[key] = text;
  }
}

function restoredFrom(store) {
  const work = new SavedWork('page', () => store);
  work.restore();
  return work;
}

test('work comes back from the store', () => {
  const store = new FakeStore();
  restoredFrom(store).update({ edits: { 'a.groovy': 'text', 'b.groovy': null }, hintsShown: 2 });
  expect(restoredFrom(store).value).toEqual({
    ...NO_WORK,
    edits: { 'a.groovy': 'text', 'b.groovy': null },
    hintsShown: 2,
  });
});

test('version 1 of the stored format stays readable', () => {
  const stored =
    '{"version":1,"edits":{"a":"b"},"prediction":{"choice":"18.00"},"hintsShown":1,"passed":true,"undo":[{"action":"reset","files":{"a":null}}]}';
  expect(restoredFrom(new FakeStore({ [KEY]: stored })).value).toEqual(JSON.parse(stored));
});

test('a blocked store says so, and the work stays in memory', () => {
  const work = new SavedWork('page', () => {
    throw new DOMException('Denied', 'SecurityError');
  });
  work.restore();
  work.update({ hintsShown: 1 });
  expect([work.failure, work.value.hintsShown]).toEqual(['blocked', 1]);
});

test('a full store says so, and gets all of the work once it has room', () => {
  const store = new FakeStore({ [KEY]: JSON.stringify(NO_WORK) });
  const work = restoredFrom(store);
  store.isFull = true;
  work.update({ hintsShown: 1 });
  work.restore();
  expect([work.failure, work.value.hintsShown]).toEqual(['full', 1]);

  store.isFull = false;
  work.update({ passed: true });
  expect(work.failure).toBeNull();
  expect(restoredFrom(store).value).toMatchObject({ hintsShown: 1, passed: true });
});

test.each(['{"version":1,"edi', '{"version":2}', '{"version":1,"edits":7}', 'null'])(
  'what cannot be read is reported, and is backed up before it is written over: %s',
  (stored) => {
    const store = new FakeStore({ [KEY]: stored });
    const work = restoredFrom(store);
    expect([work.unreadable, work.value]).toEqual([stored, NO_WORK]);

    work.update({ hintsShown: 1 });
    expect(Object.values(store.items)).toEqual([JSON.stringify(work.value), stored]);
  },
);
