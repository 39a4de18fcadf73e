import { expect, test } from 'vitest';
import { completionsAfter, domainModelOf } from './completions.ts';

const properties = [
  { name: 'name', value: { kind: 'text' } },
  { name: 'books', value: { kind: 'not-loaded' } },
];
const model = domainModelOf({ events: [{}, { objects: [{ entity: 'Author', properties }] }] });
const labels = (before) => completionsAfter(before, model).map(({ label }) => label);

test('a domain class offers its finders', () => {
  expect(labels('Author.fi')).toEqual(expect.arrayContaining(['get', 'findByName', 'countByName']));
  expect(labels('Author.')).not.toContain('findByBooks');
});

test.each(['Author a = x\na.', 'def a = Author.get(1)\na?.', 'def a = new Author()\na.na', 'author.'])(
  'an object offers its properties and methods: %j',
  (before) => expect(labels(before)).toEqual(expect.arrayContaining(['name', 'save', 'addToBooks'])),
);

test.each(['params.', 'String author = x\nauthor.', 'Author', '1.'])(
  'nothing is offered after %j',
  (before) => {
    expect(labels(before)).toEqual([]);
  },
);
