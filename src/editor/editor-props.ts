import type { Annotations, Underline } from './annotations.ts';
import type { Completion } from './completions.ts';
import type { Reference } from './hover.ts';

/** A file as it is drawn at one step. */
export interface FileAtStep {
  readonly path: string;
  readonly text: string;
  readonly annotations: Annotations;
  readonly underlines: readonly Underline[];
  /** A line to scroll to. Each request is a new object, so that the same line can be asked for twice. */
  readonly reveal: { readonly line: number } | null;
}

/** What the light editor and Monaco both show, and both report. */
export interface EditorProps extends FileAtStep {
  /** The file of the next step, when that is another one. */
  readonly upcoming: () => FileAtStep | undefined;
  /** What can be typed after a text, which is the open file up to the caret. */
  readonly complete: (before: string) => Promise<readonly Completion[]>;
  /** What a variable holds at the current step, as lines of text. */
  readonly inspect: (reference: Reference) => Promise<readonly string[] | undefined>;
  readonly onedit: (path: string, text: string) => void;
  /** A line's number or one of its labels was clicked. */
  readonly onpickline: (line: number) => void;
}
