import type { LanguageRegistration } from 'shiki/core';

type Rule = LanguageRegistration['patterns'][number];

function grammar(
  name: string,
  patterns: Rule[],
  repository: Record<string, Rule> = {},
): LanguageRegistration {
  return { name, scopeName: `source.${name}`, patterns, repository };
}

function groovyBetween(begin: string, end: string): Rule {
  const delimiter = { 0: { name: 'keyword.embedded' } };
  return {
    begin,
    end,
    beginCaptures: delimiter,
    endCaptures: delimiter,
    contentName: 'source.groovy.embedded',
    patterns: [{ include: '#braces' }, { include: 'source.groovy' }],
  };
}

const EXPRESSION = groovyBetween('\\$\\{', '\\}');

function quoted(quote: string): Rule {
  return { name: 'string', begin: quote, end: quote, patterns: [EXPRESSION] };
}

/** Shiki has no grammar for GSP, and those for HTML and HTTP bring in a dozen other languages. */
const gsp = grammar(
  'gsp',
  [
    { name: 'comment', begin: '<%--|<!--|%\\{--', end: '--%>|-->|--\\}%' },
    groovyBetween('<%[=@]?', '%>'),
    EXPRESSION,
    {
      begin: '</?([\\w:-]+)',
      end: '/?>',
      beginCaptures: { 1: { name: 'tag' } },
      patterns: [quoted('"'), quoted("'"), EXPRESSION],
    },
  ],
  { braces: { begin: '\\{', end: '\\}', patterns: [{ include: '#braces' }, { include: 'source.groovy' }] } },
);

const http = grammar('http', [
  { name: 'comment', match: '^(#|//).*' },
  { name: 'keyword', match: '^[A-Z]+(?= )|\\{\\{.*?\\}\\}' },
  { name: 'string', match: '^[\\w-]+:(?= )' },
]);

const settings = grammar('settings', [
  { name: 'comment', match: '(^|(?<=\\s))#.*' },
  { name: 'keyword', match: '^\\s*[\\w.\\[\\]-]+(?=\\s*[=:])' },
  { name: 'string', match: '\\{\\d+\\}' },
]);

export const SMALL_GRAMMARS: readonly LanguageRegistration[] = [gsp, http, settings];

const LANGUAGES: Record<string, string> = {
  groovy: 'groovy',
  gson: 'groovy',
  gsp: 'gsp',
  http: 'http',
  yml: 'settings',
  yaml: 'settings',
  properties: 'settings',
};

export function languageOf(path: string): string {
  const extension = path.slice(path.lastIndexOf('.') + 1);
  return (Object.hasOwn(LANGUAGES, extension) && LANGUAGES[extension]) || 'plaintext';
}
