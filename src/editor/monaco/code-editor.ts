import { fileTitle } from '../../../runtime/trace/explain/names.ts';
import type { Annotations, Underline } from '../annotations.ts';
import type { EditorProps } from '../editor-props.ts';
import { languageOf } from '../grammars.ts';
import { Decorations, LABEL_CLASS, markerFor } from './decorations.ts';
import { monaco } from './setup.ts';

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  model: null,
  automaticLayout: true,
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

interface OpenFile {
  readonly path: string;
  readonly model: monaco.editor.ITextModel;
  readonly decorations: Decorations;
  view: monaco.editor.ICodeEditorViewState | null;
}

/** Monaco with a model for each file, so that each keeps its own undo history, cursor and scroll position. */
export class CodeEditor {
  readonly #editor: monaco.editor.IStandaloneCodeEditor;
  readonly #files = new Map<string, OpenFile>();
  #current: OpenFile | undefined;
  #revealAgain: monaco.IDisposable | undefined;

  #isBeingSet = false;

  constructor(host: HTMLElement, { onedit, onpickline }: Pick<EditorProps, 'onedit' | 'onpickline'>) {
    const editor = (this.#editor = monaco.editor.create(host, OPTIONS));
    void document.fonts.ready.then(() => monaco.editor.remeasureFonts());

    editor.onDidChangeModelContent(() => {
      if (this.#current && !this.#isBeingSet) onedit(this.#current.path, textOf(this.#current.model));
    });
    editor.onMouseDown(({ target }) => {
      const isLineNumber = target.type === monaco.editor.MouseTargetType.GUTTER_LINE_NUMBERS;
      if (target.position && (isLineNumber || target.element?.closest(`.${LABEL_CLASS}`))) {
        onpickline(target.position.lineNumber);
      }
    });
    editor.addCommand(monaco.KeyMod.Alt | monaco.KeyCode.Enter, () =>
      onpickline(editor.getPosition()?.lineNumber ?? 1),
    );
    // Tab indents, except straight after Escape, when it leaves the editor.
    editor.onKeyDown(({ keyCode }) => {
      if (keyCode === monaco.KeyCode.Tab || keyCode === monaco.KeyCode.Shift) return;
      editor.updateOptions({ tabFocusMode: keyCode === monaco.KeyCode.Escape });
    });
  }

  show(path: string, text: string): void {
    const { model } = this.#current?.path === path ? this.#current : this.#switchTo(path, text);
    if (textOf(model) === text) return;

    this.#isBeingSet = true;
    model.pushStackElement();
    model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null);
    model.pushStackElement();
    this.#isBeingSet = false;
    this.#editor.setPosition({ lineNumber: 1, column: 1 });
  }

  annotate(annotations: Annotations): void {
    this.#current?.decorations.show(annotations);
  }

  underline(underlines: readonly Underline[]): void {
    const model = this.#current?.model;
    if (!model) return;
    monaco.editor.setModelMarkers(
      model,
      'run',
      underlines.map((underline) => markerFor(underline, model)),
    );
  }

  reveal(line: number): void {
    const editor = this.#editor;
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

  focusAt(offset: number): void {
    if (this.#current) this.#editor.setPosition(this.#current.model.getPositionAt(offset));
    this.#editor.focus();
  }

  dispose(): void {
    this.#editor.dispose();
    for (const { model } of this.#files.values()) model.dispose();
  }

  /** With every row that it wraps onto. Monaco's own revealing takes the first for enough, and measures the page. */
  #isShown(line: number, height: number): boolean {
    const editor = this.#editor;
    const top = editor.getScrollTop();
    return top <= editor.getTopForLineNumber(line) && editor.getBottomForLineNumber(line) <= top + height;
  }

  #centreUnlessShown(line: number, height: number): void {
    if (this.#isShown(line, height)) return;
    const top = this.#editor.getTopForLineNumber(line);
    const spare = height - (this.#editor.getBottomForLineNumber(line) - top);
    this.#editor.setScrollTop(top - Math.max(spare, 0) / 2, monaco.editor.ScrollType.Immediate);
  }

  #switchTo(path: string, text: string): OpenFile {
    if (this.#current) this.#current.view = this.#editor.saveViewState();

    const file = this.#files.get(path) ?? openFile(path, text);
    this.#files.set(path, file);
    this.#current = file;

    this.#editor.setModel(file.model);
    this.#editor.restoreViewState(file.view);
    this.#editor.updateOptions({
      ariaLabel: `Code of ${fileTitle(path)}. Press Escape and then Tab to leave.`,
    });
    return file;
  }
}

function openFile(path: string, text: string): OpenFile {
  const model = monaco.editor.createModel(text, languageOf(path));
  model.updateOptions({
    bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
  });
  return { path, model, decorations: new Decorations(model), view: null };
}

function textOf(model: monaco.editor.ITextModel): string {
  return model.getValue(monaco.editor.EndOfLinePreference.LF);
}
