import { expect, test } from 'vitest';
import { ProjectFiles } from '../editor/project-files.svelte.ts';
import { importProgress, progressText, storedPages } from './progress-file.ts';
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

  removeItem(key) {
    Reflect.deleteProperty(this.items, key);
  }

  get length() {
    return Object.keys(this.items).length;
  }

  key(position) {
    return Object.keys(this.items)[position];
  }
}

function restoredFrom(store, edition = undefined) {
  const work = new SavedWork('page', { openStore: () => store, edition });
  work.restore();
  return work;
}

test('work comes back from the store', () => {
  const store = new FakeStore();
  restoredFrom(store).update({ edits: { 'a.groovy': 'text', 'b.groovy': null }, hintsShown: 2 });
  expect(restoredFrom(store).value).toEqual({
    ...NO_WORK,
    changedAt: expect.any(Number),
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
  const work = new SavedWork('page', {
    openStore: () => {
      throw new DOMException('Denied', 'SecurityError');
    },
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

const ORIGINAL = { a: 'a', b: 'b', c: 'c' };
const filesOf = (work) => new ProjectFiles(ORIGINAL, 'a', work);

test('a tab that missed another’s edits keeps both, and theirs on the undo list where they clash', () => {
  const store = new FakeStore();
  const [first, second] = [restoredFrom(store), restoredFrom(store)];
  first.update({ edits: { a: 'first', b: 'first' }, passed: true });
  second.update({ edits: { b: 'second', c: 'second' } });
  expect(second.otherTab).toBe('clashed');

  first.followOtherTab();
  expect(first.otherTab).toBe('followed');
  expect(first.value).toMatchObject({ edits: { a: 'first', b: 'second', c: 'second' }, passed: true });
  filesOf(first).undo();
  expect(first.value.edits).toEqual({ a: 'first', b: 'first', c: 'second' });
});

test('edits to an earlier edition are kept, and count as outdated until the learner decides', () => {
  const store = new FakeStore();
  restoredFrom(store, 'old').update({ edits: { a: 'mine' } });
  expect(restoredFrom(store, 'old').isOutdated).toBe(false);

  restoredFrom(store, 'new').update({ hintsShown: 1 });
  const work = restoredFrom(store, 'new');
  expect([work.isOutdated, work.value.edits]).toEqual([true, { a: 'mine' }]);
  work.keepForThisEdition();
  expect(restoredFrom(store, 'new').isOutdated).toBe(false);
});

test('an import adds to the progress, and the edits that it replaces can be had back', () => {
  const [home, office] = [new FakeStore({ unrelated: 'kept out' }), new FakeStore()];
  restoredFrom(home).update({ edits: { a: 'home' }, hintsShown: 2 });
  restoredFrom(office).update({ edits: { b: 'office' }, passed: true });
  const file = progressText(storedPages(home));
  expect(importProgress(file, office)).toEqual({ pages: 1, replaced: 1 });
  expect(importProgress(file, office)).toEqual({ pages: 1, replaced: 0 });

  const work = restoredFrom(office);
  expect(work.value).toMatchObject({ hintsShown: 2, passed: true });
  expect(work.value.edits).toEqual({ a: 'home' });
  filesOf(work).undo();
  expect(work.value.edits).toEqual({ b: 'office' });
});

const FILE = progressText({ page: NO_WORK, other: NO_WORK });

test.each([
  [FILE.slice(0, 80), 'cut off'],
  ['{"version":1}', 'not a file of progress'],
  [FILE.replace('"version": 1', '"version": 2'), 'newer Flushpoint'],
  [FILE.replace('"passed": false', '"passed": 0'), 'damaged at “page.passed”'],
])('a bad file of progress changes nothing: %#', (text, message) => {
  const store = new FakeStore();
  expect(() => importProgress(text, store)).toThrow(message);
  expect(store.items).toEqual({});
});

test('an import that fills the store is taken back', () => {
  const store = new FakeStore();
  const { setItem } = store;
  store.setItem = (key, text) => {
    setItem.call(store, key, text);
    store.isFull = true;
  };
  expect(() => importProgress(FILE, store)).toThrow('storage is full');
  expect(store.items).toEqual({});
});
