import type { Project } from '../../runtime/app/index.ts';

/** Markdown as a tree, so that a page never has to trust a string of HTML. */
export type Prose = readonly ProseNode[];

export type ProseNode =
  | string
  | { readonly tag: string; readonly children: Prose }
  | { readonly href: string; readonly children: Prose }
  /** A link into the trace; `step` is a selector. */
  | { readonly step: string; readonly children: Prose };

export interface Prediction {
  readonly question: Prose;
  readonly choices: readonly string[];
  readonly answer: string;
}

/** What the contents page shows of a lesson. */
export interface LessonEntry {
  readonly slug: string;
  readonly part: string;
  readonly title: string;
  readonly summary: string;
}

export interface Lesson extends LessonEntry {
  /** The path of the first tab. */
  readonly open: string;
  /** Selects the step that is shown once the prediction is answered. */
  readonly start: string;
  readonly situation: Prose;
  readonly prediction: Prediction;
  readonly explanation: Prose;
  readonly task: Prose;
  readonly hints: readonly Prose[];
  readonly project: Project;
  /** Only the files that differ from the project's. */
  readonly solution: Project['files'];
  readonly checks: { readonly path: string; readonly text: string };
}
