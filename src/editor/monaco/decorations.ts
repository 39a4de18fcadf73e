import type { Annotations, LineAnnotation, Underline } from '../annotations.ts';
import { monaco } from './setup.ts';

type Decoration = monaco.editor.IModelDeltaDecoration;

export const LABEL_CLASS = 'step-label';

/** The marks and labels of one file. Monaco wraps a line again whenever its labels are set, so only changed lines are. */
export class Decorations {
  readonly #lines = new Map<number, { readonly look: string; readonly ids: string[] }>();

  constructor(private readonly model: monaco.editor.ITextModel) {}

  show(annotations: Annotations): void {
    for (const line of new Set([...this.#lines.keys(), ...annotations.keys()])) {
      const annotation = line <= this.model.getLineCount() ? annotations.get(line) : undefined;
      // An edit carries decorations along, away from their lines.
      const look = JSON.stringify([this.model.getVersionId(), annotation]);
      const shown = this.#lines.get(line);
      if (shown?.look === look) continue;

      const wanted = annotation ? this.#decorate(line, annotation) : [];
      const ids = this.model.deltaDecorations(shown?.ids ?? [], wanted);
      if (annotation) this.#lines.set(line, { look, ids });
      else this.#lines.delete(line);
    }
  }

  #decorate(line: number, { mark, labels }: LineAnnotation): Decoration[] {
    const end = this.model.getLineMaxColumn(line);
    const range = new monaco.Range(line, end, line, end);
    const options = [...(mark ? [markOptions(mark)] : []), ...labels.flatMap(labelOptions)];
    return options.map((each) => ({ range, options: each }));
  }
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
