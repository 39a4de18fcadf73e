import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { cli } from './cli.ts';

const SERVICE = 'grails-app/services/library/ShelfService.groovy';
const course = fs.mkdtempSync(path.join(os.tmpdir(), 'flushpoint cours é '));
afterAll(() => fs.rmSync(course, { recursive: true }));

async function flushpoint(...args) {
  const result = { out: '', error: '' };
  const code = await cli(args, {
    out: (text) => (result.out += text),
    error: (text) => (result.error += text),
  });
  return { code, ...result };
}

const replace = (from, to) => (text) => text.replace(from, to);

/** A lesson's folder, the file that is changed in it, the change, and what `check` must say. */
const BROKEN = [
  ['link', 'lesson.md', replace('verb=insert', 'verb=delete'), /link.lesson\.md:25: no step .*verb=delete/],
  ['key', 'lesson.md', replace('summary:', 'sumary:'), /key.lesson\.md:2: `summary` is missing/],
  [
    'solved',
    `app/${SERVICE}`,
    replace('save()', 'save(flush: true)'),
    /solved.check\.groovy:1: app\/ passes/,
  ],
  [
    'unsolved',
    `solution/${SERVICE}`,
    replace('flush: true', ''),
    /unsolved.check\.groovy:3: solution\/ fails/,
  ],
  ['syntax', `solution/${SERVICE}`, replace('count()', 'count())'), /syntax.solution.*Service\.groovy:9: /],
  [
    'lenient',
    `mistake/${SERVICE}`,
    replace('failOnError', 'flush'),
    /lenient.check\.groovy:1: mistake\/ passes/,
  ],
  ['typo', 'check.groovy', replace('.body', '.body)'), /typo.check\.groovy:4: /],
  ['empty', 'check.groovy', () => '', /empty.check\.groovy:1: there is no check/],
];

test('`new` makes a lesson that passes, and `check` names the file and line of each mistake', async () => {
  for (const name of [
    '1-part/01-fine',
    '1-part/02-from Windows',
    '2-part/fine',
    ...BROKEN.map(([name]) => name),
  ])
    expect((await flushpoint('new', path.join(course, name))).code).toBe(0);
  const change = (file, edit) => {
    const full = path.join(course, file);
    fs.writeFileSync(full, edit(fs.readFileSync(full, 'utf8')));
  };
  for (const [name, file, edit] of BROKEN) change(`${name}/${file}`, edit);
  for (const file of ['lesson.md', 'check.groovy'])
    change(`1-part/02-from Windows/${file}`, (text) =>
      Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
    );

  const { code, out } = await flushpoint('check', course);
  expect(code).toBe(1);
  expect(out).toMatch(/^ok +fine\nok +from-windows\nFAIL fine\n.*01-fine is called fine too/);
  for (const [, , , says] of BROKEN) expect(out).toMatch(says);
  expect(out).toMatch(/\n2 passed, 9 failed\n$/);

  expect(await flushpoint('check', path.join(course, '1-part/01-fine'))).toMatchObject({
    code: 0,
    out: 'ok   fine\n\n1 passed, 0 failed\n',
  });
});

test('`new` leaves a folder alone that holds something, and `check` says when there is no lesson', async () => {
  const folder = path.join(course, '_notes');
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, 'ideas.txt'), 'mine');
  expect(await flushpoint('new', folder)).toMatchObject({
    code: 2,
    error: expect.stringContaining('not empty'),
  });
  expect(await flushpoint('check', folder)).toMatchObject({
    code: 2,
    error: expect.stringContaining('no lesson'),
  });
  expect(fs.readdirSync(folder)).toEqual(['ideas.txt']);
});
