import { expect, test } from 'vitest';
import { parseProperties } from './properties-file.ts';

const path = 'grails-app/i18n/messages.properties';

test.each([
  ['an equals sign', 'a.b = one = two', [['a.b', 'one = two']]],
  ['a colon', 'a:one', [['a', 'one']]],
  ['a space', 'a one', [['a', 'one']]],
  ['comments', '# a=1\n! b=2\n\nc=3', [['c', '3']]],
  ['a continued line', 'a=one \\\n    two', [['a', 'one two']]],
  [
    'a backslash at the end',
    'a=one\\\\\nb=2',
    [
      ['a', 'one\\'],
      ['b', '2'],
    ],
  ],
  ['escapes', 'a\\ b=\\u00fc\\n', [['a b', 'ü\n']]],
  ['an escaped backslash before a u', 'a=C:\\\\users', [['a', 'C:\\users']]],
  ['an escape that goes on in the next line', 'a=\\u00\\\n  fc', [['a', 'ü']]],
  ['a malformed escape in a comment', '# C:\\users', []],
])('reads %s', (_, text, entries) => {
  expect([...parseProperties({ path, text })]).toEqual(entries);
});

test.each([
  ['in a value', 'a=1\n  b=C:\\users', 2, 7],
  ['in a key', '\\uZZZZ=1', 1, 1],
  ['cut short', 'a=\\u00f', 1, 3],
  ['in a continued line', 'a=one \\\n    two \\u12', 2, 9],
])('a malformed \\u %s is a fault at its place', (_, text, line, column) => {
  const message = expect.stringContaining('four hexadecimal digits');
  const faults = [{ kind: 'compile', message, at: { file: path, line, column } }];
  expect(() => parseProperties({ path, text })).toThrow(expect.objectContaining({ faults }));
});
