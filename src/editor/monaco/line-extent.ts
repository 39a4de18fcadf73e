import { monaco } from './setup.ts';

/** In pixels from the top of the file. Monaco's own bottom of a line leaves out a row that holds only labels. */
export function lineExtent(editor: monaco.editor.ICodeEditor, line: number): { top: number; bottom: number } {
  const isLast = line >= (editor.getModel()?.getLineCount() ?? 0);
  const bottom = isLast
    ? editor.getContentHeight() - editor.getOption(monaco.editor.EditorOption.padding).bottom
    : editor.getTopForLineNumber(line + 1);
  return { top: editor.getTopForLineNumber(line), bottom };
}
