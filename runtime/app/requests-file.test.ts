import { describe, expect, test } from 'vitest';
import { Halt } from '../trace/fault.ts';
import { readRequests } from './requests-file.ts';

const read = (text, files = {}) => readRequests({ files: { 'requests.http': text, ...files } });

function faultOf(text) {
  try {
    read(text);
  } catch (error) {
    if (error instanceof Halt) return error.faults[0];
  }
  return undefined;
}

describe('what IntelliJ and VS Code allow', () => {
  test.each([
    ['no ### before the first request', 'GET /book', '/book'],
    ['no method', '/book', '/book'],
    ['a full URL and a protocol', 'GET http://localhost:8080/book?max=1 HTTP/1.1', '/book?max=1'],
    ['a host alone', 'GET https://example.com', '/'],
    ['comments', '# one\n// two\nGET /book', '/book'],
    ['variables', '@host = localhost:8080\n@base = http://{{host}}\nGET {{ base }}/book', '/book'],
    [
      'a query over several lines',
      'GET /book\n    ?max=1\n    &sort=title HTTP/1.1',
      '/book?max=1&sort=title',
    ],
    ['spaces and accents', 'GET /book?title=Café noir', '/book?title=Caf%C3%A9%20noir'],
    ["Windows' line ends and a byte-order mark", '\uFEFF### One\r\nGET /book\r\n', '/book'],
  ])('%s', (_, text, url) => {
    expect(read(text)).toMatchObject([{ method: 'GET', url }]);
  });

  test('a request is named by @name, by its title, or by its first line', () => {
    const requests = read('GET /a\n### Second\nGET /b\n### Third\n# @name third\nGET /c\n###\n');
    expect(requests.map(({ name, at }) => [name, at.line])).toEqual([
      ['GET /a', 1],
      ['Second', 3],
      ['third', 6],
    ]);
  });

  test('a form may be broken at each ampersand', () => {
    const [request] = read(
      'POST /a\nContent-Type: application/x-www-form-urlencoded\n\na=1\n&b=2 &\n  c=3\n',
    );
    expect(request.body).toBe('a=1&b=2&c=3');
  });

  test('a body may come from a file', () => {
    expect(read('POST /a\n\n< ./book.json', { 'book.json': '{"a": 1}' })[0].body).toBe('{"a": 1}');
  });
});

test.each([
  ['an unknown method', '\nFETCH /book', 'compile', 2],
  ['a body with no empty line before it', 'POST /book\ntitle=Dune', 'compile', 2],
  ['a variable with no value', '### One\nGET /book/{{constructor}}', 'compile', 2],
  ['a file that is not there', 'POST /book\n\n< ./constructor', 'compile', 3],
  ['a dynamic variable', 'GET /book/{{$uuid}}', 'unsupported', 1],
  ['a response handler', 'GET /book\n\n> {% client.log(1) %}', 'unsupported', 3],
])('%s is a fault on its line', (_, text, kind, line) => {
  expect(faultOf(text)).toMatchObject({ kind, at: { file: 'requests.http', line } });
});
