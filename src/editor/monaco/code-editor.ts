import type { Annotations, Underline } from '../annotations.ts';
import type { EditorProps } from '../editor-props.ts';
import { OpenFile } from './open-file.ts';
import { Pane } from './pane.ts';
import { monaco } from './setup.ts';

/** Monaco takes longer than a frame to change its file, so the latest files each keep a pane. */
const MOST_PANES = 8;

/** Shows one file at a time in Monaco. */
export class CodeEditor {
  readonly #files = new Map<string, OpenFile>();
  readonly #resizing: ResizeObserver;
  /** The last is on the page, and the first has been off it for longest. */
  #panes: Pane[];
  #size: monaco.editor.IDimension;

  constructor(
    private readonly host: HTMLElement,
    private readonly listeners: Pick<EditorProps, 'onedit' | 'onpickline'>,
  ) {
    this.#size = sizeOf(host);
    // Making the first pane would undo the options of a file that was there already.
    this.#panes = [new Pane(this.#size, listeners.onpickline)];
    this.#resizing = new ResizeObserver(() => {
      this.#size = sizeOf(host);
      this.#pane?.editor.layout(this.#size);
    });
    this.#resizing.observe(host);
    void document.fonts.ready.then(() => monaco.editor.remeasureFonts());
  }

  get #pane(): Pane | undefined {
    return this.#panes.at(-1);
  }

  show(path: string, text: string): void {
    const file = this.#files.get(path) ?? new OpenFile(path, text, this.listeners.onedit);
    this.#files.set(path, file);
    if (this.#pane?.file !== file) this.#switchTo(file);
    if (file.text === text) return;

    file.replaceText(text);
    this.#pane?.editor.setPosition({ lineNumber: 1, column: 1 });
  }

  annotate(annotations: Annotations): void {
    this.#pane?.file?.decorations.show(annotations);
  }

  underline(underlines: readonly Underline[]): void {
    this.#pane?.file?.underline(underlines);
  }

  reveal(line: number): void {
    this.#pane?.reveal(line);
  }

  focusAt(offset: number): void {
    const pane = this.#pane;
    if (pane?.file) pane.editor.setPosition(pane.file.model.getPositionAt(offset));
    pane?.editor.focus();
  }

  dispose(): void {
    this.#resizing.disconnect();
    for (const { editor } of this.#panes) editor.dispose();
    for (const { model } of this.#files.values()) model.dispose();
  }

  #switchTo(file: OpenFile): void {
    const hadFocus = this.host.contains(document.activeElement);
    const pane = this.#panes.find((each) => each.file === file) ?? this.#freePane();
    this.#panes = [...this.#panes.filter((each) => each !== pane), pane];
    this.host.replaceChildren(pane.element);
    pane.fit(this.#size);
    pane.show(file);
    if (hadFocus) pane.editor.focus();
  }

  #freePane(): Pane {
    const [oldest] = this.#panes;
    if (oldest && (!oldest.file || this.#panes.length >= MOST_PANES)) return oldest;
    return new Pane(this.#size, this.listeners.onpickline);
  }
}

function sizeOf({ clientWidth, clientHeight }: HTMLElement): monaco.editor.IDimension {
  return { width: clientWidth, height: clientHeight };
}
