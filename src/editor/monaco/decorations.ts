import type { Annotations, LineAnnotation, Underline } from '../annotations.ts';
import { monaco } from './setup.ts';

type Decoration = monaco.editor.IModelDeltaDecoration;

export const LABEL_CLASS = 'step-label';

export function decorationsFor(annotations: Annotations, model: monaco.editor.ITextModel): Decoration[] {
  return [...annotations]
    .filter(([line]) => line <= model.getLineCount())
    .flatMap(([line, { mark, labels }]) => {
      const end = model.getLineMaxColumn(line);
      const range = new monaco.Range(line, end, line, end);
      const options = [...(mark ? [markOptions(mark)] : []), ...labels.flatMap(labelOptions)];
      return options.map((each) => ({ range, options: each }));
    });
}

function markOptions({ tone, isCurrent }: NonNullable<LineAnnotation['mark']>): Decoration['options'] {
  const className = `tone-${tone} ${isCurrent ? 'current-step' : 'cause-of-step'}`;
  return { isWholeLine: true, className, marginClassName: `${className} in-margin` };
}

function labelOptions({ text, tone, isAhead }: LineAnnotation['labels'][number]): Decoration['options'][] {
  const inject = (content: string, inlineClassName?: string): Decoration['options'] => ({
    showIfCollapsed: true,
    after: {
      content,
      inlineClassName,
      inlineClassNameAffectsLetterSpacing: true,
      cursorStops: monaco.editor.InjectedTextCursorStops.None,
    },
  });
  // Unbreakable spaces keep a label in one piece when its line wraps.
  return [
    inject(' '),
    inject(text.replaceAll(' ', '\u00a0'), `${LABEL_CLASS} tone-${tone} ${isAhead ? 'ahead' : ''}`),
  ];
}

export function markerFor(
  { kind, message, at }: Underline,
  model: monaco.editor.ITextModel,
): monaco.editor.IMarkerData {
  const start = model.validatePosition({ lineNumber: at.line, column: at.column });
  const wordEnd = model.getWordAtPosition(start)?.endColumn ?? 0;
  return {
    message,
    severity: kind === 'note' ? monaco.MarkerSeverity.Warning : monaco.MarkerSeverity.Error,
    startLineNumber: start.lineNumber,
    startColumn: start.column,
    endLineNumber: at.endLine ?? start.lineNumber,
    endColumn: at.endColumn ?? Math.max(wordEnd, start.column + 1),
  };
}
