import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from '../../runtime/groovy/index.ts';
import { libraryClasses } from '../../runtime/groovy/model/registry.ts';
import { allPrograms } from './programs.ts';
import { runScript } from './run-script.ts';

const options = (numRuns) => ({
  seed: Number(process.env.FUZZ_SEED ?? 4),
  numRuns: numRuns * Number(process.env.FUZZ_SCALE ?? 1),
});

const FRAGMENTS = [
  ...'( ) [ ] { } < > , . ; : ? ?. *. .& .@ :: -> = == + - * / ** ! ~ .. @ " \' """ $ ${ $/ /$ /* // \\ 1 1.5 0x 08 a B it'.split(
    ' ',
  ),
  ...'def class enum trait interface new if else for in while do switch case default try catch finally return break static import as int assert this super'.split(
    ' ',
  ),
  '\n',
  '\n',
];
const soup = fc
  .array(fc.constantFrom(...FRAGMENTS), { maxLength: 30, size: 'max' })
  .chain((parts) => fc.constantFrom(parts.join(' '), parts.join('')));
const damaged = fc
  .tuple(fc.constantFrom(...allPrograms()), fc.nat(), fc.nat(12), fc.constantFrom('', ...FRAGMENTS))
  .map(
    ([{ text }, at, removed, inserted]) =>
      text.slice(0, at % text.length) + inserted + text.slice((at % text.length) + removed),
  );

test('any text gives a tree, and errors that lie in the text', () => {
  const parses = (text) => {
    const { tree, errors } = parse({ path: 'fuzz.groovy', text });
    expect(tree.file.text).toBe(text);
    for (const { at } of errors) expect(at.line).toBeLessThanOrEqual(text.split('\n').length);
  };
  fc.assert(fc.property(fc.oneof(soup, damaged, fc.string({ unit: 'binary' })), parses), options(3000));
});

// `runScript` lets through whatever is neither a Groovy exception nor a fault.
function endsInGroovy(text) {
  expect(runScript({ path: 'fuzz.groovy', text }).output).not.toMatch(
    /\[object |(?<!Division )\bundefined\b/,
  );
}

test('a damaged program runs, throws or halts', () => {
  fc.assert(fc.property(fc.oneof({ arbitrary: soup, weight: 5 }, damaged), endsInGroovy), options(600));
});

const VALUES = [
  ...[
    'null',
    'true',
    '0',
    '-1',
    '2',
    '99999',
    '3L',
    '1.5',
    '2.5d',
    '(0d / 0)',
    '5G',
    "('c' as char)",
    "''",
    "'a b'",
    '"${1}"',
    "(~'a')",
    "('a' =~ 'a')",
  ],
  ...[
    '[]',
    '[2, 1]',
    "[null, 'a', [1]]",
    '[:]',
    '[a: 1]',
    '([1] as Set)',
    '([1] as TreeSet)',
    '(1..3)',
    "(['a'] as String[])",
    "'a'.bytes",
    '[1].iterator()',
    '[1].stream()',
  ],
  ...[
    '({ it })',
    '({ a, b -> a })',
    'String',
    'new Date(0)',
    'Calendar.instance',
    'java.time.LocalDate.now()',
    'new StringBuilder()',
    'new Exception()',
    'new Object()',
  ],
];
const value = fc.constantFrom(...VALUES);
const namesIn = (table) => [
  ...new Set(libraryClasses().flatMap(({ behaviour }) => behaviour[table].all().map(({ name }) => name))),
];
const JAVASCRIPT_NAMES = [
  'constructor',
  '__proto__',
  'prototype',
  'valueOf',
  'items',
  'table',
  'inner',
  'behaviour',
];

test('any method on any value runs, throws or halts', () => {
  const call = fc
    .tuple(value, fc.constantFrom(...namesIn('methods')), fc.array(value, { maxLength: 2 }))
    .map(
      ([receiver, name, args]) =>
        `try { print((${receiver}).'${name}'(${args})) } catch (MissingMethodException e) {}`,
    );
  fc.assert(fc.property(call, endsInGroovy), options(2000));
});

test('a class can inherit from any library type, or is refused', () => {
  for (const { name, isInterface } of libraryClasses().filter(({ kind }) => kind !== 'annotation')) {
    endsInGroovy(
      `class A ${isInterface ? 'implements' : 'extends'} ${name} {}; print new A(); new A().each { print it }`,
    );
  }
});

test('no value gives away a member of its JavaScript object', () => {
  for (const receiver of VALUES.filter((text) => text !== 'null')) {
    const program = `for (name in ${JSON.stringify(JAVASCRIPT_NAMES)}) { try { if ((${receiver})."$name") print name } catch (MissingPropertyException e) {} }`;
    const { output } = runScript({ path: 'probe.groovy', text: program });
    expect(output, receiver).toBe('');
  }
  runScript({
    path: 'probe.groovy',
    text: "def m = [:]; m.__proto__ = [:]; m.__proto__.polluted = 1; m['constructor'] = [prototype: [polluted: 1]]",
  });
  expect({}.polluted).toBeUndefined();
});
