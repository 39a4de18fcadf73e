import { fileTitle } from '../../../runtime/trace/explain/names.ts';
import type { Annotations } from '../annotations.ts';
import { lineExtent } from './line-extent.ts';
import type { OpenFile } from './open-file.ts';
import { monaco } from './setup.ts';
import { FadedLabels, LABEL_CLASS } from './step-labels.ts';
import { StepMarks } from './step-marks.ts';

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  model: null,
  fontFamily: "'JetBrains Mono Variable', ui-monospace, monospace",
  fontSize: 13,
  lineHeight: 22,
  padding: { top: 10, bottom: 10 },
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 15,
  selectOnLineNumbers: false,
  wordWrap: 'on',
  wrappingIndent: 'indent',
  wordWrapBreakAfterCharacters: ' \t,',
  wordWrapBreakBeforeCharacters: '',
  matchBrackets: 'near',
  quickSuggestions: false,
  wordBasedSuggestions: 'off',
  minimap: { enabled: false },
  guides: { indentation: false },
  renderLineHighlight: 'none',
  renderFinalNewline: 'on',
  overviewRulerLanes: 0,
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 8, useShadows: false },
  fixedOverflowWidgets: true,
  // With an EditContext, Monaco lays the whole page out once more for each step.
  editContext: false,
};

/** One Monaco editor. While it is shut the browser keeps its layout, so that it opens again within a frame. */
export class Pane {
  readonly element: HTMLElement = document.createElement('div');
  readonly editor: monaco.editor.IStandaloneCodeEditor;
  file: OpenFile | undefined;
  readonly #marks: StepMarks;
  readonly #faded: FadedLabels;
  #revealAgain: monaco.IDisposable | undefined;
  /** Where the learner left it, while it is scrolled to a step that has not come yet. */
  #leftAt: number | undefined;

  constructor(dimension: monaco.editor.IDimension, onpickline: (line: number) => void) {
    const editorElement = document.createElement('div');
    const editor = (this.editor = monaco.editor.create(editorElement, { ...OPTIONS, dimension }));
    this.#marks = new StepMarks(editor);
    this.#faded = new FadedLabels(editorElement);
    this.element.className = 'code-pane shut';
    this.element.append(this.#marks.element, editorElement);

    editor.onMouseDown(({ target }) => {
      const isLineNumber = target.type === monaco.editor.MouseTargetType.GUTTER_LINE_NUMBERS;
      if (target.position && (isLineNumber || target.element?.closest(`.${LABEL_CLASS}`))) {
        onpickline(target.position.lineNumber);
      }
    });
    editor.onKeyDown((event) => {
      if (!event.equals(monaco.KeyMod.Alt | monaco.KeyCode.Enter)) return;
      event.preventDefault();
      event.stopPropagation();
      onpickline(editor.getPosition()?.lineNumber ?? 1);
    });
    // Tab indents, except straight after Escape, when it leaves the editor.
    editor.onKeyDown(({ keyCode }) => {
      if (keyCode === monaco.KeyCode.Tab || keyCode === monaco.KeyCode.Shift) return;
      editor.updateOptions({ tabFocusMode: keyCode === monaco.KeyCode.Escape });
    });
  }

  show(file: OpenFile): void {
    if (this.file === file) return;
    const { editor } = this;
    this.scrollBack();
    if (this.file) this.file.view = editor.saveViewState();
    this.file = file;
    editor.setModel(file.model);
    editor.restoreViewState(file.view);
    editor.updateOptions({
      ariaLabel: `Code of ${fileTitle(file.path)}. Press Escape and then Tab to leave.`,
    });
  }

  get isShut(): boolean {
    return this.element.classList.contains('shut');
  }

  set isShut(isShut: boolean) {
    this.element.classList.toggle('shut', isShut);
  }

  annotate(annotations: Annotations): void {
    this.file?.labels.show(annotations);
    this.#faded.show(annotations);
    this.#marks.show(annotations);
  }

  /** Monaco draws with its next frame, and not in the middle of this one. */
  fit(dimension: monaco.editor.IDimension): void {
    const { width, height } = this.editor.getLayoutInfo();
    if (width !== dimension.width || height !== dimension.height) this.editor.layout(dimension, true);
  }

  drawAhead(line: number): void {
    const { editor } = this;
    this.#leftAt ??= editor.getScrollTop();
    this.#centreUnlessShown(line, editor.getLayoutInfo().height);
    editor.render();
    // The browser lays out a shut pane only when it is measured.
    editor.getDomNode()?.getBoundingClientRect();
  }

  /** Undoes the scrolling of `drawAhead`, for a file that is opened by hand. */
  scrollBack(): void {
    if (this.#leftAt !== undefined)
      this.editor.setScrollTop(this.#leftAt, monaco.editor.ScrollType.Immediate);
    this.#leftAt = undefined;
  }

  reveal(line: number): void {
    const { editor } = this;
    this.#leftAt = undefined;
    const model = editor.getModel();
    const version = model?.getVersionId();
    let { height } = editor.getLayoutInfo();
    this.#centreUnlessShown(line, height);

    // A note that comes with the step takes its room only afterwards. Whoever has typed or scrolled away stays put.
    this.#revealAgain?.dispose();
    this.#revealAgain = editor.onDidLayoutChange((layout) => {
      const isUntouched = editor.getModel() === model && model?.getVersionId() === version;
      if (isUntouched && this.#isShown(line, height)) this.#centreUnlessShown(line, layout.height);
      height = layout.height;
    });
  }

  /** With every row that it wraps onto. Monaco's own revealing takes the first for enough, and measures the page. */
  #isShown(line: number, height: number): boolean {
    const { top, bottom } = lineExtent(this.editor, line);
    const scrolled = this.editor.getScrollTop();
    return scrolled <= top && bottom <= scrolled + height;
  }

  #centreUnlessShown(line: number, height: number): void {
    if (this.#isShown(line, height)) return;
    const { top, bottom } = lineExtent(this.editor, line);
    const spare = height - (bottom - top);
    this.editor.setScrollTop(top - Math.max(spare, 0) / 2, monaco.editor.ScrollType.Immediate);
  }
}
