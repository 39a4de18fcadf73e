import type { GrailsVersion, Project, RunResult } from '../../runtime/app/index.ts';
import type { HighlightedLine } from '../editor/highlighted.ts';
import type { PostgresDownload } from '../run/download-postgres.ts';
import type { Lesson, LessonEntry, LessonLink } from '../tutorial/lesson.ts';

/** The id of the script element that carries a page's data from the build to the browser. */
export const DATA_ELEMENT = 'page-data';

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

export interface HomeData extends Page {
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
  readonly place: PlaceInCourse;
}

export interface Starter {
  readonly title: string;
  readonly project: Project;
  /** The version that it is meant for, if that matters. */
  readonly grails?: GrailsVersion;
}

export interface PlaygroundData extends WorkbenchData {
  readonly example: Example;
  readonly starters: readonly Starter[];
}

export function lessonPath({ slug }: Pick<LessonEntry, 'slug'>): string {
  return `lessons/${slug}/`;
}

export const PLAYGROUND_PATH = 'playground/';
