import type { Annotations, LineAnnotation } from '../annotations.ts';
import { monaco } from './setup.ts';

type Label = LineAnnotation['labels'][number];

export const LABEL_CLASS = 'step-label';

/** The labels at the ends of a file's lines. Only those of lines that read differently are set again. */
export class StepLabels {
  readonly #lines = new Map<number, { readonly look: string; readonly ids: string[] }>();

  constructor(private readonly model: monaco.editor.ITextModel) {}

  show(annotations: Annotations): void {
    const { model } = this;
    const changed = [...new Set([...this.#lines.keys(), ...annotations.keys()])].flatMap((line) => {
      const labels = line <= model.getLineCount() ? (annotations.get(line)?.labels ?? []) : [];
      // An edit carries decorations along, away from their lines.
      const look = [model.getVersionId(), ...labels.map(({ text, tone }) => `${tone} ${text}`)].join('\n');
      const shown = this.#lines.get(line);
      return (shown ? shown.look === look : labels.length === 0) ? [] : [{ line, labels, look }];
    });
    if (changed.length === 0) return;

    // Monaco wraps the lines again after each change, so they all change at once.
    const ids = model.deltaDecorations(
      changed.flatMap(({ line }) => this.#lines.get(line)?.ids ?? []),
      changed.flatMap(({ line, labels }) => this.#decorationsOf(line, labels)),
    );
    for (const { line, labels, look } of changed) {
      if (labels.length === 0) this.#lines.delete(line);
      else this.#lines.set(line, { look, ids: ids.splice(0, DECORATIONS_PER_LABEL * labels.length) });
    }
  }

  #decorationsOf(line: number, labels: readonly Label[]): monaco.editor.IModelDeltaDecoration[] {
    // A line that has no labels may be gone.
    if (labels.length === 0) return [];
    const end = this.model.getLineMaxColumn(line);
    const range = new monaco.Range(line, end, line, end);
    return labels.flatMap(({ text, tone }, position) => [
      { range, options: injected(' ') },
      // Unbreakable spaces keep a label in one piece when its line wraps.
      {
        range,
        options: injected(
          text.replaceAll(' ', '\u00a0'),
          `${LABEL_CLASS} tone-${tone} ${nameOf(line, position)}`,
        ),
      },
    ]);
  }
}

/** The gap before it, and its text. */
const DECORATIONS_PER_LABEL = 2;

/** Fades the labels of steps that are still to come. It changes Monaco's own elements, so no line is drawn again. */
export class FadedLabels {
  #ahead: ReadonlySet<string> = new Set();

  constructor(private readonly editorElement: HTMLElement) {
    // Monaco makes new elements for each line that it draws.
    new MutationObserver(() => this.#fade()).observe(editorElement, { childList: true, subtree: true });
  }

  show(annotations: Annotations): void {
    this.#ahead = new Set(
      [...annotations].flatMap(([line, { labels }]) =>
        labels.flatMap(({ isAhead }, position) => (isAhead ? [nameOf(line, position)] : [])),
      ),
    );
    this.#fade();
  }

  #fade(): void {
    for (const { classList } of this.editorElement.getElementsByClassName(LABEL_CLASS))
      classList.toggle(
        'ahead',
        [...classList].some((name) => this.#ahead.has(name)),
      );
  }
}

/** A class that only this label has. */
function nameOf(line: number, position: number): string {
  return `label-${line}-${position}`;
}

function injected(content: string, inlineClassName?: string): monaco.editor.IModelDecorationOptions {
  return {
    showIfCollapsed: true,
    after: {
      content,
      inlineClassName,
      inlineClassNameAffectsLetterSpacing: true,
      cursorStops: monaco.editor.InjectedTextCursorStops.None,
    },
  };
}
