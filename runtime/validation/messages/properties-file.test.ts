import { expect, test } from 'vitest';
import { parseProperties } from './properties-file.ts';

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
])('reads %s', (_, text, entries) => {
  expect([...parseProperties(text)]).toEqual(entries);
});
