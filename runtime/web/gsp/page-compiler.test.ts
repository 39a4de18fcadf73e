import { expect, test } from 'vitest';
import { Halt } from '../../trace/fault.ts';
import { CompiledPage } from './page-compiler.ts';
import { PageSource } from './scanner.ts';

const compile = (text) => new CompiledPage(new PageSource('show.gsp', text));

function faultOf(text) {
  try {
    compile(text);
  } catch (error) {
    if (error instanceof Halt) return error.faults[0];
  }
  return undefined;
}

test('code keeps the line and column that it has in the page', () => {
  const { script } = compile('<h1>Book</h1>\n<g:if test="${book}">\n  <p>${book.title}</p>\n</g:if>');
  expect(script.locate(script.text.indexOf('book.title'))).toEqual({ line: 3, column: 8 });
});

test('static text never becomes code', () => {
  expect(compile(`<p>''' """ \\u0041 */</p>`).script.text).not.toMatch(/['"\\*]/);
});

test('a brace inside a string does not end an expression', () => {
  expect(compile("${'}' + name}").script.text).toContain("'}' + name");
});

test.each([
  ['a tag that is never closed', '<p>\n<g:if test="${a}">\n</p>'],
  ['a closing tag alone', '<p>\n</g:each>'],
  ['tags that overlap', '<g:form>\n<g:link>\n</g:form></g:link>'],
  ['an expression that never ends', '<p>\n${book.title\n</p>'],
  ['a scriptlet that never ends', '<p>\n<% a = 1\n</p>'],
  ['a missing attribute', '<p>\n<g:each var="a"></g:each>'],
  ['text before g:else', '<g:if test="${a}"></g:if> text\n<g:else></g:else>'],
])('%s is a fault on its line', (_, text) => {
  expect(faultOf(text)).toMatchObject({ kind: 'compile', at: { file: 'show.gsp', line: 2 } });
});
