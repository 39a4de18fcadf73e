import { beforeEach, expect, test } from 'vitest';
import { IN_MEMORY, SavedWork } from '../storage/saved-work.svelte.ts';
import { pathProblem } from './file-paths.ts';
import { templateFor } from './file-templates.ts';
import { ProjectFiles } from './project-files.svelte.ts';

const BOOK = 'grails-app/domain/shop/Book.groovy';
const SERVICE = 'grails-app/services/shop/ShopService.groovy';
const ORIGINAL = { 'requests.http': 'GET /', [BOOK]: 'book', [SERVICE]: 'service' };

let work;
let files;

beforeEach(() => {
  work = new SavedWork('page', IN_MEMORY);
  files = new ProjectFiles(ORIGINAL, BOOK, work);
});

test('the first tab leads, and the others follow by their kind', () => {
  expect(files.paths).toEqual([BOOK, SERVICE, 'requests.http']);
});

test('only what differs from the original is kept', () => {
  files.write(BOOK, 'edited');
  expect(work.value.edits).toEqual({ [BOOK]: 'edited' });

  files.write(BOOK, 'book');
  expect(files.hasEdits).toBe(false);
});

test('the solution and a reset after it are undone one by one', () => {
  files.write(BOOK, 'mine');
  files.replaceAll('solution', { ...ORIGINAL, [SERVICE]: 'solved' });
  files.replaceAll('reset', ORIGINAL);

  expect(files.undoable).toBe('reset');
  files.undo();
  expect(files.project.files).toEqual({ ...ORIGINAL, [SERVICE]: 'solved' });
  files.undo();
  expect(files.project.files).toEqual({ ...ORIGINAL, [BOOK]: 'mine' });
  expect(files.undoable).toBeUndefined();
});

test('undoing a deletion keeps what was typed elsewhere since', () => {
  files.delete(BOOK);
  expect(files.openPath).toBe(SERVICE);
  files.write(SERVICE, 'typed since');
  files.undo();

  expect(files.project.files).toEqual({ ...ORIGINAL, [SERVICE]: 'typed since' });
  expect(files.openPath).toBe(BOOK);
});

test('a renamed file keeps its text and stays open', () => {
  const novel = 'grails-app/domain/shop/Novel.groovy';
  files.rename(BOOK, novel);
  expect([files.has(BOOK), files.openPath, files.openText]).toEqual([false, novel, 'book']);
});

test.each([
  BOOK,
  '',
  'Book.groovy',
  'grails-app/../x/Book.groovy',
  'src/main/groovy/No extension',
  '__proto__',
])('a new file cannot be called "%s"', (path) => expect(pathProblem(path, files.paths)).toBeDefined());

test('a new class gets the package of its folder', () => {
  expect(templateFor('src/main/groovy/com/shop/Money.groovy')).toBe(
    'package com.shop\n\nclass Money {\n\n}\n',
  );
});
