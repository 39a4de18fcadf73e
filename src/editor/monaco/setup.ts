import { shikiToMonaco } from '@shikijs/monaco';
import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/snippet/register';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/wordOperations/register';
import { highlighter } from '../highlighter.ts';

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

monaco.languages.register({ id: 'groovy' });
monaco.languages.setLanguageConfiguration('groovy', {
  comments: { lineComment: '//', blockComment: ['/*', '*/'] },
  brackets: [
    ['{', '}'],
    ['[', ']'],
    ['(', ')'],
  ],
  autoClosingPairs: [
    { open: '{', close: '}' },
    { open: '[', close: ']' },
    { open: '(', close: ')' },
    { open: "'", close: "'", notIn: ['string', 'comment'] },
    { open: '"', close: '"', notIn: ['string', 'comment'] },
  ],
});

for (const id of ['http', 'settings']) {
  monaco.languages.register({ id });
  monaco.languages.setLanguageConfiguration(id, { comments: { lineComment: '#' } });
}
monaco.languages.register({ id: 'gsp' });
monaco.languages.setLanguageConfiguration('gsp', { comments: { blockComment: ['<%--', '--%>'] } });

shikiToMonaco(highlighter, monaco);

const prefersDark = matchMedia('(prefers-color-scheme: dark)');
const followColourScheme = (): void => monaco.editor.setTheme(prefersDark.matches ? 'dark' : 'light');
prefersDark.addEventListener('change', followColourScheme);
followColourScheme();

export { monaco };
