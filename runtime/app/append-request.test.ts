import { expect, test } from 'vitest';
import { parseMultipart } from '../web/http/multipart.ts';
import { parseForm } from '../web/http/url-encoding.ts';
import { bodyBytes } from '../web/http/body-bytes.ts';
import { fileText } from './file-content.ts';
import { appendRequest } from './append-request.ts';
import { readRequests } from './requests-file.ts';

/** Values that would be syntax if they were written into the file as they are. */
const AWKWARD = [
  'a&b=c',
  '### GET /other',
  '{{host}}',
  '< ./secret',
  'one\r\ntwo\n',
  '--boundary',
  ' é% ',
  '',
];

function appendAndRead(request) {
  const { text, files } = appendRequest('GET /first', { name: 'Submit', url: '/book/save', ...request });
  const requests = readRequests({ files: { 'requests.http': text, ...files } });
  expect(requests).toHaveLength(2);
  return requests[1];
}

test('a link loses its host and its fragment', () => {
  const request = appendAndRead({ method: 'GET', url: 'http://localhost/book/show/1?q=a b#top' });
  expect(request).toMatchObject({ name: 'Submit', method: 'GET', url: '/book/show/1?q=a%20b' });
});

test('the fields of a GET form replace its query', () => {
  expect(appendAndRead({ method: 'GET', url: '/book?old=1', fields: [['q', 'a b']] }).url).toBe(
    '/book?q=a+b',
  );
});

test('a name cannot start another request', () => {
  expect(appendAndRead({ method: 'GET', name: 'One\n###\nGET /two' }).url).toBe('/book/save');
});

test.each(AWKWARD)('the field %j arrives as it was typed', (value) => {
  const parameters = new Map();
  parseForm(appendAndRead({ method: 'POST', fields: [['lines[0].text', value]] }).body, parameters);
  expect([...parameters]).toEqual([['lines[0].text', [value]]]);
});

test.each(AWKWARD)('a file that holds %j arrives whole', (text) => {
  const file = { filename: 'notes.txt', contentType: 'text/plain', text };
  const { headers, body } = appendAndRead({ method: 'POST', multipart: true, fields: [['upload', file]] });
  const boundary = new Map(headers).get('Content-Type').split('boundary=')[1];
  expect(parseMultipart(body, boundary)).toEqual([
    { name: 'upload', filename: 'notes.txt', contentType: 'text/plain', content: text },
  ]);
});

test.each([
  ['every byte', Uint8Array.from({ length: 256 }, (_, byte) => byte)],
  ['Latin-1 text', Uint8Array.of(0x63, 0x61, 0x66, 0xe9, 0x0d, 0x0a)],
  ['text that looks like a binary file', new TextEncoder().encode(fileText(Uint8Array.of(0)))],
  ['characters outside the basic plane', new TextEncoder().encode('\uFEFF🐀\n')],
])('a file of %s arrives byte for byte', (_, bytes) => {
  const file = { filename: 'my photo.png', contentType: 'image/png', text: fileText(bytes) };
  const { body } = appendAndRead({ method: 'POST', multipart: true, fields: [['upload', file]] });
  expect(bodyBytes(parseMultipart(body, 'boundary')[0].content)).toEqual(bytes);
});
