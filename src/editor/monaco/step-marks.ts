import type { Annotations } from '../annotations.ts';
import { lineExtent } from './line-extent.ts';
import type { monaco } from './setup.ts';

/**
 * The bands behind the current step's line and the lines of its causes. They lie under the editor, which is
 * see-through: as decorations they would make Monaco draw every line's background and margin again at each step.
 */
export class StepMarks {
  readonly element: HTMLElement = document.createElement('div');
  #annotations: Annotations = new Map();

  constructor(private readonly editor: monaco.editor.ICodeEditor) {
    this.element.className = 'step-marks';
    editor.onDidScrollChange(() => this.#draw());
    editor.onDidLayoutChange(() => this.#draw());
  }

  show(annotations: Annotations): void {
    this.#annotations = annotations;
    this.#draw();
  }

  #draw(): void {
    const { editor, element } = this;
    const lineCount = editor.getModel()?.getLineCount() ?? 0;
    let used = 0;
    for (const [line, { mark }] of this.#annotations) {
      if (!mark || line > lineCount) continue;
      const { top, bottom } = lineExtent(editor, line);
      const band = this.#band(used++);
      band.className = `tone-${mark.tone} ${mark.isCurrent ? 'current-step' : 'cause-of-step'}`;
      band.style.top = `${top - editor.getScrollTop()}px`;
      band.style.height = `${bottom - top}px`;
    }
    while (element.childElementCount > used) element.lastElementChild?.remove();
  }

  #band(position: number): HTMLElement {
    const band = this.element.children[position];
    return band instanceof HTMLElement ? band : this.element.appendChild(document.createElement('div'));
  }
}
