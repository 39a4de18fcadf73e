import type { Underline } from '../annotations.ts';
import { languageOf } from '../grammars.ts';
import { monaco } from './setup.ts';
import { StepLabels } from './step-labels.ts';

/** A file as Monaco holds it, with its own undo history, cursor and scroll position. */
export class OpenFile {
  readonly model: monaco.editor.ITextModel;
  readonly labels: StepLabels;
  /** Where the learner was, while no pane shows it. */
  view: monaco.editor.ICodeEditorViewState | null = null;
  #isBeingSet = false;
  #hasMarkers = false;

  constructor(
    readonly path: string,
    text: string,
    onedit: (path: string, text: string) => void,
  ) {
    this.model = monaco.editor.createModel(text, languageOf(path));
    this.model.updateOptions({
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    this.model.onDidChangeContent(() => {
      if (!this.#isBeingSet) onedit(path, this.text);
    });
    this.labels = new StepLabels(this.model);
  }

  get text(): string {
    return this.model.getValue(monaco.editor.EndOfLinePreference.LF);
  }

  /** It is one step to undo, and no edit of the learner's. */
  replaceText(text: string): void {
    const { model } = this;
    this.#isBeingSet = true;
    model.pushStackElement();
    model.pushEditOperations(null, [{ range: model.getFullModelRange(), text }], () => null);
    model.pushStackElement();
    this.#isBeingSet = false;
  }

  underline(underlines: readonly Underline[]): void {
    if (!this.#hasMarkers && underlines.length === 0) return;
    this.#hasMarkers = underlines.length > 0;
    const markers = underlines.map((underline) => markerFor(underline, this.model));
    monaco.editor.setModelMarkers(this.model, 'run', markers);
  }
}

function markerFor(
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
