import type { GrailsVersion, Project } from '../../runtime/app/index.ts';

/** Markdown as a tree, so that a page never has to trust a string of HTML. */
export type Prose = readonly ProseNode[];

export type ProseNode =
  | string
  | { readonly tag: string; readonly children: Prose }
  | { readonly href: string; readonly children: Prose }
  | (RunLink & { readonly children: Prose });

/** A link into a run: on the lesson's own version unless it names one, and to the step that a selector finds. */
export interface RunLink {
  readonly grails: GrailsVersion | null;
  readonly step: string | null;
}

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

/** A link from one page to a lesson. */
export interface LessonLink {
  readonly slug: string;
  readonly title: string;
  readonly href: string;
}

/** What the search and the glossary know of a lesson. */
export interface LessonKeywords {
  /** Topics, and error messages as people paste them. */
  readonly search: readonly string[];
  /** The definition of each term that the lesson brings in. */
  readonly terms: Readonly<Record<string, string>>;
}

export interface Lesson extends LessonEntry, LessonKeywords {
  /** The version on which it opens, and on which its checks count. */
  readonly grails: GrailsVersion;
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
