import type { EditorProps } from '../editor-props.ts';
import { namesAtEnd } from '../hover.ts';
import { monaco } from './setup.ts';

export function provideValues(inspect: EditorProps['inspect']): monaco.IDisposable {
  return monaco.languages.registerHoverProvider('groovy', {
    async provideHover(model, position) {
      const { lineNumber: line } = position;
      const word = model.getWordAtPosition(position);
      const names = word && namesAtEnd(model.getLineContent(line).slice(0, word.endColumn - 1));
      const lines = names && (await inspect({ line, names }));
      if (!word || !lines) return undefined;
      return {
        range: new monaco.Range(line, word.startColumn, line, word.endColumn),
        contents: [{ value: `At this step\n${fenced(lines.join('\n'))}` }],
      };
    },
  });
}

/** The fence is longer than any run of backticks in the text, so that no value is read as Markdown. */
function fenced(text: string): string {
  const longest = Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longest + 1);
  return `${fence}groovy\n${text}\n${fence}`;
}
