import type { EditorProps } from '../editor-props.ts';
import { monaco } from './setup.ts';

const { CompletionItemKind, CompletionItemInsertTextRule } = monaco.languages;

export function provideCompletions(complete: EditorProps['complete']): monaco.IDisposable {
  return monaco.languages.registerCompletionItemProvider('groovy', {
    triggerCharacters: ['.'],
    async provideCompletionItems(model, position) {
      const { startColumn, endColumn } = model.getWordUntilPosition(position);
      const range = new monaco.Range(position.lineNumber, startColumn, position.lineNumber, endColumn);
      const before = model.getValue().slice(0, model.getOffsetAt(position));

      const suggestions = (await complete(before)).map(({ label, kind, takesArguments }, order) => ({
        label,
        range,
        sortText: String(order).padStart(4, '0'),
        kind: kind === 'method' ? CompletionItemKind.Method : CompletionItemKind.Property,
        insertText: kind === 'method' ? `${label}(${takesArguments ? '$0' : ''})` : label,
        insertTextRules: CompletionItemInsertTextRule.InsertAsSnippet,
      }));
      return { suggestions };
    },
  });
}
