import { expect, test } from 'vitest';
import { lineMap } from './line-map.ts';

const moved = (from, to) =>
  [...from].map((_, position) => lineMap([...from].join('\n'), [...to].join('\n'))(position + 1));

test('lines stay where they are while one of them is edited', () => {
  expect(moved('abc', 'axc')).toEqual([1, 2, 3]);
});

test('lines below an insertion move down', () => {
  expect(moved('abc', 'axybc')).toEqual([1, 4, 5]);
});

test('a deleted line has no place, and those below it move up', () => {
  expect(moved('abcd', 'acd')).toEqual([1, undefined, 2, 3]);
});

test('one of several equal lines can be deleted', () => {
  expect(moved('aab', 'ab')).toEqual([1, undefined, 2]);
});
