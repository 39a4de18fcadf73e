import type { Annotations, LineAnnotation, Underline } from '../annotations.ts';
import { monaco } from './setup.ts';

type Decoration = monaco.editor.IModelDeltaDecoration;

export const LABEL_CLASS = 'step-label';

/** The marks and labels of one file. Monaco wraps a line again whenever its labels are set, so a mark moves alone. */
export class Decorations {
  readonly #marks: LineDecorations;
  readonly #labels: LineDecorations;

  constructor(model: monaco.editor.ITextModel) {
    this.#marks = new LineDecorations(model, ({ mark }) => (mark ? [markOptions(mark)] : []));
    this.#labels = new LineDecorations(model, ({ labels }) => labels.flatMap(labelOptions));
  }

  show(annotations: Annotations): void {
    this.#marks.show(annotations);
    this.#labels.show(annotations);
  }
}

/** Decorations at the ends of lines. Only those of lines that look different are set again. */
class LineDecorations {
  readonly #lines = new Map<number, { readonly look: string; readonly ids: string[] }>();

  constructor(
    private readonly model: monaco.editor.ITextModel,
    private readonly optionsOf: (annotation: LineAnnotation) => Decoration['options'][],
  ) {}

  show(annotations: Annotations): void {
    const { model } = this;
    for (const line of new Set([...this.#lines.keys(), ...annotations.keys()])) {
      const annotation = line <= model.getLineCount() ? annotations.get(line) : undefined;
      const wanted = annotation ? this.optionsOf(annotation) : [];
      // An edit carries decorations along, away from their lines.
      const look = JSON.stringify([model.getVersionId(), wanted]);
      const shown = this.#lines.get(line);
      if (shown ? shown.look === look : wanted.length === 0) continue;

      const decorations = wanted.map((options) => ({ range: this.#endOf(line), options }));
      const ids = model.deltaDecorations(shown?.ids ?? [], decorations);
      if (ids.length > 0) this.#lines.set(line, { look, ids });
      else this.#lines.delete(line);
    }
  }

  #endOf(line: number): monaco.Range {
    const end = this.model.getLineMaxColumn(line);
    return new monaco.Range(line, end, line, end);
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
