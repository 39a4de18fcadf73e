import { expect, test } from 'vitest';
import { Halt } from '../trace/fault.ts';
import { readYamlSettings } from './settings-yaml.ts';
import { Settings } from './settings.ts';

function settingsOf(text) {
  const settings = new Settings();
  settings.addAll(readYamlSettings({ path: 'application.yml', text }));
  return settings;
}

function faultOf(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof Halt) return error.faults[0];
  }
  return undefined;
}

test('nested and dotted keys are the same, and a later document wins', () => {
  expect(settingsOf('shop:\n  name: first\n---\nshop.name: second').text('shop.name')).toBe('second');
});

test('the block of the test environment wins wherever it stands, and no other counts', () => {
  const settings = settingsOf('environments:\n  test: {a: 1}\n  production: {a: 2, b: 2}\na: 3');
  expect([settings.integer('a'), settings.integer('b')]).toEqual([1, undefined]);
});

test('a placeholder takes another setting, or its fallback', () => {
  expect(settingsOf('a: one\nb: ${a} ${c:two} ${c}').text('b')).toBe('one two ${c}');
});

test('a key may be a name that JavaScript objects have', () => {
  const settings = settingsOf('__proto__:\n  a: 1');
  expect([settings.integer('__proto__.a'), settings.text('constructor')]).toEqual([1, undefined]);
});

test('a framework setting is refused until something reads it', () => {
  const settings = settingsOf('shop.name: Corner\nserver.port: 8080\ngrails.some.flag: yes');
  expect(faultOf(() => settings.refuseUnread())).toMatchObject({ kind: 'unsupported', at: { line: 3 } });
  expect(settings.flag('grails.some.flag')).toBe(true);
  expect(faultOf(() => settings.refuseUnread())).toBeUndefined();
});

test.each([
  ['broken YAML', 'a: 1\nb: c: d', 'compile'],
  ['an alias with no anchor', 'a: 1\nb: *missing', 'compile'],
  ['a placeholder that refers to itself', 'a: 1\nb: ${b}', 'startup'],
  ['a value of the wrong kind', 'a: 1\nb: maybe', 'startup'],
])('%s is a fault on its line', (_, text, kind) => {
  expect(faultOf(() => settingsOf(text).flag('b'))).toMatchObject({
    kind,
    at: { file: 'application.yml', line: 2 },
  });
});

test('a list of texts may be written with commas', () => {
  const settings = settingsOf('a: [yyyy, MM]\nb: yyyy, MM');
  expect([settings.texts('a'), settings.texts('b')]).toEqual([
    ['yyyy', 'MM'],
    ['yyyy', 'MM'],
  ]);
});

test.each([
  ['5', 'Integer'],
  ['[yyyy, true]', 'Boolean'],
  ['[{a: 1}]', 'LinkedHashMap'],
])('%s is no list of texts', (value, type) => {
  expect(faultOf(() => settingsOf(`a: 1\nformats: ${value}`).texts('formats'))).toMatchObject({
    kind: 'unsupported',
    message: expect.stringContaining(`${type} in the setting \`formats\`, which takes a list of texts`),
    at: { file: 'application.yml', line: 2 },
  });
});
