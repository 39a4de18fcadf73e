import { join } from 'node:path';
import type { Project } from '../../../runtime/app/index.ts';
import { PACKAGE_ROOT } from '../../cli/own-course.ts';
import { readProject } from '../../cli/read-project.ts';
import { readCourse } from '../../course/read-course.ts';
import { recordLesson, recordProject, type Player } from '../../course/record.ts';
import { languageOf } from '../../editor/grammars.ts';
import type { HighlightedLine } from '../../editor/highlighted.ts';
import { highlightFile } from '../../editor/highlighter.ts';
import type { PostgresDownload } from '../../run/download-postgres.ts';
import type { LessonLink } from '../../tutorial/lesson.ts';
import { NOTE_LESSONS } from '../../tutorial/note-lessons.ts';
import {
  lessonPath,
  PLAYGROUND_PATH,
  type Example,
  type HomeData,
  type LessonData,
  type PlaygroundData,
  type WorkbenchData,
} from '../page-data.ts';
import { DataFiles } from './data-files.ts';

export type Page = {
  /** The page's folder, from the site's root. */
  readonly path: string;
  readonly title: string;
  readonly description: string;
} & (
  | { readonly entry: 'home'; readonly data: HomeData }
  | { readonly entry: 'lesson'; readonly data: LessonData }
  | { readonly entry: 'playground'; readonly data: PlaygroundData }
);

const EXAMPLE = {
  folder: join(PACKAGE_ROOT, 'src/site/starters/bank'),
  open: 'grails-app/services/bank/TransferService.groovy',
};
const BLANK_FOLDER = join(PACKAGE_ROOT, 'src/site/starters/blank');

/** Every page of the site, each with the run that it opens on. `postgres` has its URL from the site's root. */
export function siteContent(
  courseFolder: string,
  runtime: Player,
  postgres: PostgresDownload,
): { pages: Page[]; data: DataFiles } {
  const data = new DataFiles();
  const sources = readCourse(courseFolder);
  const lessons = sources.map(({ lesson: { slug, part, title, summary } }) => ({
    slug,
    part,
    title,
    summary,
  }));
  const example = recordExample(runtime);
  const linksFrom = (root: string): LessonLink[] =>
    lessons.map((entry) => ({ slug: entry.slug, title: entry.title, href: root + lessonPath(entry) }));
  const workbenchData = (root: string, ownSlug?: string): WorkbenchData => ({
    root,
    noteLinks: linksFrom(root).filter(
      ({ slug }) => slug !== ownSlug && Object.values(NOTE_LESSONS).includes(slug),
    ),
    postgres: { ...postgres, dataFolderUrl: root + postgres.dataFolderUrl },
  });

  const lessonPages = sources.map((source, position): Page => {
    const { lesson } = source;
    const root = '../../';
    const links = linksFrom(root);
    const place = {
      number: position + 1,
      total: links.length,
      previous: links[position - 1],
      next: links[position + 1],
    };
    const recording = { recorded: recordLesson(runtime, source), highlighted: highlightAll(lesson.project) };
    return {
      entry: 'lesson',
      path: lessonPath(lesson),
      title: `${lesson.title} · Flushpoint`,
      description: lesson.summary,
      data: { ...workbenchData(root, lesson.slug), lesson, place, ...recording },
    };
  });
  const starters = [
    { title: 'A blank project', project: readProject(BLANK_FOLDER) },
    { title: 'A bank transfer', project: example.project },
    ...sources.map(({ lesson: { title, project, grails } }) => ({ title, project, grails })),
  ];

  const pages: Page[] = [
    {
      entry: 'home',
      path: '',
      title: 'Flushpoint · See what Grails does with a request',
      description:
        'Edit real Groovy in the browser, and see every binding step, flush, cascade and rollback with its cause.',
      data: { root: './', lessons, example },
    },
    {
      entry: 'playground',
      path: PLAYGROUND_PATH,
      title: 'Playground · Flushpoint',
      description: 'Run a Grails project of your own on Postgres, in the browser.',
      data: { ...workbenchData('../'), example, starters },
    },
    ...lessonPages,
  ];
  return { pages, data };
}

function recordExample(runtime: Player): Example {
  const project = readProject(EXAMPLE.folder);
  const recorded = recordProject(runtime, [EXAMPLE.folder], project);
  return { project, open: EXAMPLE.open, recorded, highlighted: highlightAll(project) };
}

function highlightAll({ files }: Project): HighlightedLine[] {
  return Object.entries(files).flatMap(([path, text]) =>
    languageOf(path) === 'plaintext' ? [] : highlightFile(path, text),
  );
}
