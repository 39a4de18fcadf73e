import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { cli } from './cli.ts';

const LESSON = path.join(import.meta.dirname, '../../lessons/3-session/03-saved-without-save');
const SERVICE = 'grails-app/services/shop/ShopService.groovy';
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'flushpoint '));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

async function flushpoint(...args) {
  const result = { out: '', error: '' };
  const code = await cli(args, {
    out: (text) => (result.out += text),
    error: (text) => (result.error += text),
  });
  return { code, ...result };
}

/** The lesson's project, with its service saved as `edit` says. */
function edited(edit) {
  const folder = fs.mkdtempSync(path.join(scratch, 'app'));
  fs.cpSync(path.join(LESSON, 'app'), folder, { recursive: true });
  fs.writeFileSync(path.join(folder, SERVICE), edit(fs.readFileSync(path.join(folder, SERVICE), 'utf8')));
  return folder;
}

const withLine9 = (line) => edited((text) => text.replace('book.price -= 2', line));

function script(text) {
  const file = path.join(fs.mkdtempSync(path.join(scratch, 'script')), 'try.groovy');
  fs.writeFileSync(file, text);
  return file;
}

describe('run', () => {
  test('tells the story, with the reason for the update', async () => {
    const { code, out } = await flushpoint('run', `${LESSON}/app`);
    expect(code).toBe(0);
    expect(out).toMatch(/update book set .*18\.00.*\n\s+Why\? Line 9 changed price/);
  });

  test('--json gives the recorded rows, also from a file in UTF-16 with CRLF', async () => {
    const folder = edited((text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'));
    const recorded = JSON.parse(fs.readFileSync(`${LESSON}/recorded/app.json`, 'utf8'));
    const report = JSON.parse((await flushpoint('run', folder, '--json')).out);
    expect(report.schema).toEqual(recorded.schema);
    expect(report.tables.book).toEqual(expect.arrayContaining(recorded.tables.book));
  });

  test('--trace gives the events, and a 500 is still exit code 0', async () => {
    const { code, out } = await flushpoint('run', withLine9('throw new Exception()'), '--trace');
    expect(code).toBe(0);
    expect(JSON.parse(out).events.find(({ kind }) => kind === 'response').status).toBe(500);
  });

  test.each([
    [1, 'book.price -= )'],
    [1, 'while (true) {}'],
    [3, 'Book.withStatelessSession {}'],
  ])('exits %i at the line of `%s`', async (expected, line) => {
    const { code, error } = await flushpoint('run', withLine9(line));
    expect([code, error.split(':', 2)]).toEqual([expected, [SERVICE, '9']]);
  });
});

describe('race', () => {
  const DEADLOCK = 'lessons/6-two-at-once/06-deadlock/app';

  test('--json groups the orders by outcome, and each order replays', async () => {
    const { code, out } = await flushpoint('race', DEADLOCK, '--json');
    const { complete, orders, outcomes } = JSON.parse(out);
    const statuses = (responses) => responses.map(({ status }) => status).join();
    expect([code, complete]).toEqual([0, true]);
    expect(outcomes.reduce((sum, { count }) => sum + count, 0)).toBe(orders);
    expect(outcomes.map(({ serial, responses }) => `${serial} ${statuses(responses)}`).sort()).toEqual([
      'false 200,500',
      'false 500,200',
      'true 200,200',
    ]);
    const { order, responses } = outcomes.at(-1);
    const replay = await flushpoint('run', DEADLOCK, '--json', '--order', order.join(' '));
    expect(statuses(JSON.parse(replay.out).requests)).toBe(statuses(responses));
  });

  test('a search that is cut short says so', async () => {
    const { out } = await flushpoint('race', DEADLOCK, '--limit', '2');
    expect(out).toContain('An order that it has not tried may still go wrong.');
  });
});

describe('script', () => {
  test('prints what the script prints', async () => {
    expect(await flushpoint('script', script('println 1.10 + 2.20'))).toEqual({
      code: 0,
      out: '3.30\n',
      error: '',
    });
  });

  test('exits 1 on an exception that nothing caught', async () => {
    const { code, error } = await flushpoint('script', script("\nthrow new IllegalStateException('no')"));
    expect(code).toBe(1);
    expect(error).toMatch(/IllegalStateException: no\n.*try\.groovy:2/);
  });

  test('--parse-only runs nothing, and places each error', async () => {
    const { code, out, error } = await flushpoint(
      'script',
      '--parse-only',
      script('println 1'),
      script('def a = )\ndef b = ]'),
    );
    expect([code, out]).toEqual([1, '']);
    expect(error).toMatch(/try\.groovy:1:9: .*\n.*try\.groovy:2:9: /);
  });
});

test.each([
  [['--port', 'eighty'], 'a number from 0 to 65535'],
  [['walk'], 'no command `walk`'],
  [['run'], 'one folder'],
  [['run', 'nowhere'], 'no folder nowhere'],
  [['run', LESSON], 'no requests.http'],
  [['run', `${LESSON}/app`, '--jason'], '--jason'],
  [['run', `${LESSON}/app`, '--json', '--trace'], 'not both'],
  [['run', `${LESSON}/app`, '--grails', '3'], '7 or 2.5'],
  [['script', 'nowhere.groovy'], 'no file nowhere.groovy'],
  [['workshop', 'nowhere'], 'no folder nowhere'],
  [['workshop', '--redis', 'localhost'], '--redis is a URL'],
  [['workshop', '--days', '0'], '--days'],
  [['workshop', '--port', '70000'], 'a number from 0 to 65535'],
])('wrong usage %j exits 2', async (args, message) => {
  expect(await flushpoint(...args)).toEqual({ code: 2, out: '', error: expect.stringContaining(message) });
});
