import type { Annotations, Underline } from '../annotations.ts';
import type { EditorProps, FileAtStep } from '../editor-props.ts';
import { OpenFile } from './open-file.ts';
import { Pane } from './pane.ts';
import { monaco } from './setup.ts';

/** Monaco takes longer than a frame to change its file, so the latest files each keep a pane. */
const MOST_PANES = 8;

/** Shows one file at a time in Monaco. */
export class CodeEditor {
  readonly #files = new Map<string, OpenFile>();
  readonly #resizing: ResizeObserver;
  /** The last is open, and the first has been shut for longest. */
  #panes: Pane[] = [];
  #size: monaco.editor.IDimension;

  constructor(
    private readonly host: HTMLElement,
    private readonly listeners: Pick<EditorProps, 'onedit' | 'onpickline'>,
  ) {
    this.#size = sizeOf(host);
    // Making the first pane would undo the options of a file that was there already.
    this.#newPane();
    this.#resizing = new ResizeObserver(() => {
      this.#size = sizeOf(host);
      this.#pane?.fit(this.#size);
    });
    this.#resizing.observe(host);
    void document.fonts.ready.then(() => monaco.editor.remeasureFonts());
  }

  get #pane(): Pane | undefined {
    return this.#panes.at(-1);
  }

  show(path: string, text: string): void {
    const hadFocus = this.host.contains(document.activeElement);
    const pane = this.#paneWith(path, text);
    if (!pane.isShut) return;

    this.#panes = [...this.#panes.filter((each) => each !== pane), pane];
    for (const each of this.#panes) each.isShut = each !== pane;
    if (hadFocus) pane.editor.focus();
  }

  /** Draws a file out of sight, so that the step into it need not. */
  prepare({ path, text, annotations, underlines, reveal }: FileAtStep): void {
    const pane = this.#paneWith(path, text);
    pane.file?.underline(underlines);
    pane.annotate(annotations);
    pane.drawAhead(reveal?.line ?? 1);
  }

  annotate(annotations: Annotations): void {
    this.#pane?.annotate(annotations);
  }

  underline(underlines: readonly Underline[]): void {
    this.#pane?.file?.underline(underlines);
  }

  reveal(line: number): void {
    this.#pane?.reveal(line);
  }

  scrollBack(): void {
    this.#pane?.scrollBack();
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

  #paneWith(path: string, text: string): Pane {
    const file = this.#files.get(path) ?? new OpenFile(path, text, this.listeners.onedit);
    this.#files.set(path, file);
    const pane = this.#panes.find((each) => each.file === file) ?? this.#freePane();
    pane.fit(this.#size);
    pane.show(file);
    if (file.text !== text) {
      file.replaceText(text);
      pane.editor.setPosition({ lineNumber: 1, column: 1 });
    }
    return pane;
  }

  #freePane(): Pane {
    const [oldest] = this.#panes;
    if (oldest && (!oldest.file || this.#panes.length >= MOST_PANES)) return oldest;
    return this.#newPane();
  }

  #newPane(): Pane {
    const pane = new Pane(this.#size, this.listeners.onpickline);
    this.#panes.unshift(pane);
    this.host.append(pane.element);
    return pane;
  }
}

function sizeOf({ clientWidth, clientHeight }: HTMLElement): monaco.editor.IDimension {
  return { width: clientWidth, height: clientHeight };
}
