import { expect, test } from 'vitest';
import { describeReference, namesAtEnd } from './hover.ts';

const plain = (text) => ({ kind: 'plain', text });
const BOOK = {
  ...{ ref: 1, entity: 'Book', key: '7', status: 'managed' },
  properties: [{ name: 'price', value: plain('18'), stored: plain('20'), dirty: true }],
};
const VARIABLES = [
  { name: 'it', scope: { line: 1, endLine: 9 }, value: plain('outer') },
  { name: 'it', scope: { line: 3, endLine: 4 }, value: plain('inner') },
  { name: 'book', scope: { line: 2, endLine: 9 }, value: { kind: 'object', ref: 1 } },
];
const moment = { after: { memory: { objects: new Map([[1, BOOK]]) } } };

test.each([
  [4, 'x + it', ['it = inner']],
  [5, 'x + it', ['it = outer']],
  [10, 'it', undefined],
  [5, 'foo(book', ['book = Book 7, dirty', '  price: 18  // was 20']],
  [5, '"$book?.price', ['book.price = 18']],
  [5, 'book.id', ['book.id = 7']],
  [5, 'book.save', undefined],
])('on line %i, %s is %j', (line, text, lines) => {
  expect(describeReference({ line, names: namesAtEnd(text) }, VARIABLES, moment)).toEqual(lines);
});

test('a property of a call’s result is not taken for a variable', () => {
  expect(namesAtEnd('Shelf.get(1).book')).toBeUndefined();
});
