import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { fragmentOf, readFragment } from './share-link.ts';

const SHARED = {
  files: { 'requests.http': '# @order 2 3 2\nGET /é?😀', 'grails-app/views/mon café.gsp': '' },
  grails: '2.5',
  open: 'requests.http',
  step: 12,
};
const byHand = (value) => `1.${gzipSync(JSON.stringify(value)).toString('base64url')}`;

test('a link holds the files, the version and the step, and survives a mail program', async () => {
  const fragment = await fragmentOf(SHARED);
  expect(fragment).toMatch(/^1\.[\w-]+$/);
  expect(await readFragment(fragment)).toEqual(SHARED);
  expect(await readFragment(`${fragment.slice(0, 40)}%0A%20${fragment.slice(40)}).`)).toEqual(SHARED);
});

test('version 1 of the link stays readable', async () => {
  expect(
    await readFragment(
      '1.H4sIAAAAAAAAA6tWSsvMSS1WsqpWSlSyUkpSqtVRSi9KzMwpVrJSMlfSUcovSM1TslJKVKoFADvLPfArAAAA',
    ),
  ).toEqual({ files: { a: 'b' }, grails: '7', open: 'a' });
});

test('a link that is cut off anywhere says so', async () => {
  const fragment = await fragmentOf(SHARED);
  for (let length = 0; length < fragment.length; length++)
    await expect(readFragment(fragment.slice(0, length))).rejects.toThrow('cut off');
});

test.each([
  ['newer Flushpoint', '2.abc'],
  ['damaged', byHand({ ...SHARED, files: { a: 1 } })],
  ['leads out', byHand({ ...SHARED, files: { '../../.bashrc': '' } })],
  ['holds more', byHand({ ...SHARED, files: { a: 'x'.repeat(30_000_000) } })],
  ['holds more', `1.${'A'.repeat(70_000)}`],
])('a bad link says "%s"', (message, fragment) => expect(readFragment(fragment)).rejects.toThrow(message));

test('a project that no link can hold says so', async () => {
  const files = { a: randomBytes(50_000).toString('base64') };
  await expect(fragmentOf({ ...SHARED, files })).rejects.toThrow('too large for a link');
});
