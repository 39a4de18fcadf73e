import { expect, test } from 'vitest';
import { matchesAntPath } from './ant-path.ts';
import { UrlPattern } from './url-pattern.ts';

const CONVENTION = new UrlPattern('/(*)/(*)?/(*)?(.(*))?');

test.each([
  ['/book', ['book', undefined, undefined, undefined]],
  ['/book/index', ['book', 'index', undefined, undefined]],
  ['/book/show/1', ['book', 'show', '1', undefined]],
  ['/book/show/1.xml', ['book', 'show', '1', 'xml']],
])('the conventional pattern reads %s, and makes it again', (path, values) => {
  expect(CONVENTION.match(path)).toContainEqual(values);
  expect(CONVENTION.fill(values.map((value) => value ?? null))).toBe(path);
});

test('only a double wildcard crosses a slash', () => {
  expect(new UrlPattern('/files/(*)').match('/files/a/b')).toEqual([]);
  expect(new UrlPattern('/files/(*)**').match('/files/a/b')).toEqual([['a/b']]);
});

test('the fixed part of a pattern is no regular expression', () => {
  expect(new UrlPattern('/robots.txt').match('/robotsXtxt')).toEqual([]);
});

test('a value is escaped on its way into a path', () => {
  expect(new UrlPattern('/tag/(*)').fill(['a b/c'])).toBe('/tag/a%20b%2Fc');
});

test.each([
  ['/admin/**', '/admin', true],
  ['/admin/**', '/admin/a/b', true],
  ['/admin/**', '/administrator', false],
  ['/admin/*', '/admin/a/b', false],
  ['/*.js?n', '/a.json', true],
])('the Ant pattern %s against %s is %s', (pattern, path, expected) => {
  expect(matchesAntPath(pattern, path)).toBe(expected);
});
