import { expect, test } from 'vitest';
import { decodeFormValue, encodeFormValue, parseForm } from './url-encoding.ts';

function parse(text) {
  const parameters = new Map();
  const dropped = parseForm(text, parameters);
  return { parameters: [...parameters], dropped };
}

test('a name keeps all its values in order', () => {
  expect(parse('a=1&b&a=x=y').parameters).toEqual([
    ['a', ['1', 'x=y']],
    ['b', ['']],
  ]);
});

test('a pair with a bad escape or no name is dropped, and the others stay', () => {
  expect(parse('a=%zz&=1&b=2&c=100%')).toEqual({
    parameters: [['b', ['2']]],
    dropped: ['a=%zz', '=1', 'c=100%'],
  });
});

test.each(['a b+c', '100% & more', 'Grüße 🙂', '\r\n'])('%j survives encoding', (text) => {
  expect(encodeFormValue(text)).toMatch(/^[\w.*+%-]*$/);
  expect(decodeFormValue(encodeFormValue(text))).toBe(text);
});
