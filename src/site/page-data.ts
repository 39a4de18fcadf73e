import type { GrailsVersion, Project, RunResult } from '../../runtime/app/index.ts';
import type { HighlightedLine } from '../editor/highlighted.ts';
import type { PostgresDownload } from '../run/download-postgres.ts';
import type { Lesson, LessonEntry, LessonLink } from '../tutorial/lesson.ts';

/** The id of the script element that carries a page's data from the build to the browser. */
export const DATA_ELEMENT = 'page-data';

export function pageDataOf<Data>(page: Document): Data {
  return JSON.parse(page.getElementById(DATA_ELEMENT)?.textContent ?? '');
}

/** A project with its run and its colours, both made at build time. */
export interface Recording {
  readonly recorded: RunResult;
  readonly highlighted: readonly HighlightedLine[];
}

interface Page {
  /** The way from this page to the site's root, such as "../../". */
  readonly root: string;
}

export interface Example extends Recording {
  readonly project: Project;
  readonly open: string;
}

/** A lesson's project with its run on one version, as embeds and the playground fetch it. */
export interface LessonRecording extends Example {
  readonly start: string;
}

export interface RecordedLesson extends Omit<LessonEntry, 'summary'> {
  readonly grails: GrailsVersion;
  /** Of its `LessonRecording` on each version, from the site's root. */
  readonly urls: Readonly<Record<GrailsVersion, string>>;
}

export interface GlossaryEntry {
  readonly term: string;
  readonly definition: string;
  readonly letter: string;
  readonly lessons: readonly LessonLink[];
}

export interface GlossaryData extends Page {
  readonly entries: readonly GlossaryEntry[];
}

export interface HomeData extends Page {
  readonly title: string;
  readonly description: string;
  readonly searchUrl: string;
  readonly lessons: readonly LessonEntry[];
  readonly example: Example;
}

export interface WorkbenchData extends Page {
  /** The lessons that a note can lead to. */
  readonly noteLinks: readonly LessonLink[];
  readonly postgres: PostgresDownload;
}

export interface PlaceInCourse {
  /** From 1. */
  readonly number: number;
  readonly total: number;
  readonly previous?: LessonLink;
  readonly next?: LessonLink;
}

export interface LessonData extends WorkbenchData, Recording {
  readonly lesson: Lesson;
  /** Changes whenever the lesson's project does. */
  readonly edition: string;
  /** Of its `LessonRecording`, from the site's root. */
  readonly recordingUrl: string;
  /** `recorded` is only the beginning of a long run. */
  readonly isRunCut?: true;
  readonly place: PlaceInCourse;
}

export interface Starter {
  readonly title: string;
  readonly project: Project;
}

export interface PlaygroundData extends WorkbenchData {
  readonly example: Example;
  readonly starters: readonly Starter[];
  readonly lessons: readonly RecordedLesson[];
}

export interface SharedData extends WorkbenchData {
  /** The playground's own project, against which its edits are stored. */
  readonly playground: Project;
}

export interface EmbedData extends Pick<WorkbenchData, 'root' | 'postgres'> {
  readonly lessons: readonly RecordedLesson[];
}

export function lessonPath({ slug }: Pick<LessonEntry, 'slug'>): string {
  return `lessons/${slug}/`;
}

export const PLAYGROUND_PATH = 'playground/';
export const GLOSSARY_PATH = 'glossary/';
export const SHARED_PATH = 'shared/';
export const EMBED_PATH = 'embed/';
