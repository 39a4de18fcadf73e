import { expect, test } from 'vitest';
import { parse } from './parse.ts';

const errorsIn = (text) =>
  parse({ path: 'A.groovy', text }).errors.map(({ at, message }) => `${at.line}:${at.column} ${message}`);
const statementsIn = (text) => parse({ path: 'A.groovy', text }).tree.statements;

test('a command takes a cast as its argument', () => {
  expect(statementsIn('render books as JSON')).toMatchObject([
    { expression: { kind: 'call', name: 'render', args: [{ kind: 'cast', operand: { name: 'books' } }] } },
  ]);
});

test('a closure after a call is its last argument, also on the next line', () => {
  expect(statementsIn('run(1)\n{ it }')).toMatchObject([
    { expression: { args: [{ kind: 'number' }, { kind: 'closure' }] } },
  ]);
});

test.each(['[1]', '(b)', '-1'])('a line that starts with %s is a new statement', (line) => {
  expect(statementsIn(`a\n${line}`)).toHaveLength(2);
});

test.each(['.b', '?.b', '&& b', '? b : c'])('a line that starts with %s continues the one above', (line) => {
  expect(statementsIn(`a\n${line}`)).toHaveLength(1);
});

test('a capital tells a declaration from a command', () => {
  expect(statementsIn('Book book\nprintln book').map(({ kind }) => kind)).toEqual([
    'declaration',
    'expression',
  ]);
});

test('every broken statement is reported, and the rest is kept', () => {
  const text =
    'class A {\n  def f() {\n    def a = (1 + )\n    g(1\n  }\n  def h() { "x }\n  }\n  String kept\n}';
  expect(errorsIn(text)).toEqual([
    "3:18 Expected a value, but found ')'.",
    "4:7 Expected ')' to close the '(' on line 4, but found '}'.",
    '6:13 This string is never closed: " is missing.',
  ]);
  expect(parse({ path: 'A.groovy', text }).tree.classes[0].members.map(({ name }) => name)).toEqual([
    'f',
    'h',
    'kept',
  ]);
});

test.each([
  [
    'class A {\n  def f() {\n    1\n  def g() {}\n}',
    "4:3 A method cannot be declared here. Is a '}' missing above?",
  ],
  ['class A {\n  println 1\n}', '2:3 Expected a field or a method here.'],
  ['a = "5$"', "1:5 A '$' in this string needs a name"],
  ['a = “b”', 'Use a straight quote.'],
  ['if (a + 1 = 2) b', "Did you mean '=='?"],
  ['a }', "1:3 This '}' closes nothing."],
])('%j is explained', (text, message) => {
  expect(errorsIn(text)[0]).toContain(message);
});

test('generated text reports the places that it came from', () => {
  const { errors } = parse({
    path: 'a.gsp',
    text: 'a = )',
    locate: (offset) => ({ line: 7, column: 10 + offset }),
  });
  expect(errors).toMatchObject([{ at: { file: 'a.gsp', line: 7, column: 14 } }]);
});
