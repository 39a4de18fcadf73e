import { glossaryOf, searchEntryOf } from '../../course/keywords.ts';
import { readCourse, readCover, type Cover } from '../../course/read-course.ts';
import type { Player } from '../../course/record.ts';
import type { PostgresDownload } from '../../run/download-postgres.ts';
import type { Lesson, LessonLink } from '../../tutorial/lesson.ts';
import { NOTE_LESSONS } from '../../tutorial/note-lessons.ts';
import {
  EMBED_PATH,
  GLOSSARY_PATH,
  lessonPath,
  PLAYGROUND_PATH,
  SHARED_PATH,
  type EmbedData,
  type Example,
  type GlossaryData,
  type HomeData,
  type LessonData,
  type PlaygroundData,
  type SharedData,
  type WorkbenchData,
} from '../page-data.ts';
import { DataFiles, fingerprint } from './data-files.ts';
import { blankProject, buildLesson, recordExample, type BuiltLesson } from './recordings.ts';

export type Page = {
  /** The page's folder, from the site's root. */
  readonly path: string;
  readonly title: string;
  readonly description: string;
} & (
  | { readonly entry: 'home'; readonly data: HomeData }
  | { readonly entry: 'glossary'; readonly data: GlossaryData }
  | { readonly entry: 'shared'; readonly data: SharedData }
  | { readonly entry: 'embed'; readonly data: EmbedData }
  | { readonly entry: 'lesson'; readonly data: LessonData }
  | { readonly entry: 'playground'; readonly data: PlaygroundData }
);

/** What the pages of a course have in common. */
interface Course {
  readonly lessons: readonly BuiltLesson[];
  readonly example: Example;
  readonly postgres: PostgresDownload;
  readonly data: DataFiles;
}

const USUAL_COVER: Cover = {
  title: 'See what Grails does with a request',
  description:
    'Edit real Groovy and watch it run on Postgres, in this tab. Every binding step, flush, cascade, stale version and rollback is drawn with its cause.',
};

/** Every page of the site, each with the run that it opens on. `postgres` has its URL from the site's root. */
export function siteContent(
  folder: string,
  player: Player,
  postgres: PostgresDownload,
): { pages: Page[]; data: DataFiles } {
  const data = new DataFiles();
  const lessons = readCourse(folder).map((source) => buildLesson(source, player, data));
  const course = { lessons, example: recordExample(player), postgres, data };
  const pages = [
    homePage(course, readCover(folder) ?? USUAL_COVER),
    glossaryPage(course),
    playgroundPage(course),
    sharedPage(course),
    embedPage(course),
    ...lessons.map((lesson, position) => lessonPage(course, lesson, position)),
  ];
  return { pages, data };
}

function homePage({ lessons, example, data }: Course, cover: Cover): Page {
  const entries = lessons.map(({ lesson: { slug, part, title, summary } }) => ({
    slug,
    part,
    title,
    summary,
  }));
  const searchEntries = lessons.map(({ lesson, runs }) =>
    searchEntryOf(
      lesson,
      Object.values(runs).map(({ trace }) => trace),
    ),
  );
  return {
    entry: 'home',
    path: '',
    title: `Flushpoint · ${cover.title}`,
    description: cover.description,
    data: { root: './', ...cover, lessons: entries, example, searchUrl: data.add('search', searchEntries) },
  };
}

function glossaryPage({ lessons }: Course): Page {
  const root = '../';
  const entries = glossaryOf(
    lessons.map(({ lesson }) => lesson),
    (lesson) => linkTo(lesson, root),
  );
  return {
    entry: 'glossary',
    path: GLOSSARY_PATH,
    title: 'Glossary · Flushpoint',
    description: 'The terms of Grails, GORM and Hibernate, each with a lesson that shows it.',
    data: { root, entries },
  };
}

function playgroundPage(course: Course): Page {
  const { example, lessons } = course;
  const starters = [
    { title: 'A blank project', project: blankProject() },
    { title: 'A bank transfer', project: example.project },
  ];
  return {
    entry: 'playground',
    path: PLAYGROUND_PATH,
    title: 'Playground · Flushpoint',
    description: 'Run a Grails project of your own on Postgres, in the browser.',
    data: { ...workbenchData(course, '../'), example, starters, lessons: lessons.map(({ entry }) => entry) },
  };
}

function sharedPage(course: Course): Page {
  return {
    entry: 'shared',
    path: SHARED_PATH,
    title: 'A shared project · Flushpoint',
    description: 'A Grails project that runs in the browser, with every step and its cause.',
    data: { ...workbenchData(course, '../'), playground: course.example.project },
  };
}

function embedPage(course: Course): Page {
  const { root, postgres } = workbenchData(course, '../');
  return {
    entry: 'embed',
    path: EMBED_PATH,
    title: 'A Grails example · Flushpoint',
    description: 'A Grails example that can be stepped through and changed.',
    data: { root, postgres, lessons: course.lessons.map(({ entry }) => entry) },
  };
}

function lessonPage(
  course: Course,
  { lesson, runs, highlighted, entry }: BuiltLesson,
  position: number,
): Page {
  const root = '../../';
  const links = course.lessons.map((other) => linkTo(other.lesson, root));
  const place = {
    number: position + 1,
    total: links.length,
    previous: links[position - 1],
    next: links[position + 1],
  };
  return {
    entry: 'lesson',
    path: lessonPath(lesson),
    title: `${lesson.title} · Flushpoint`,
    description: lesson.summary,
    data: {
      ...workbenchData(course, root, lesson.slug),
      lesson,
      edition: fingerprint(JSON.stringify(lesson.project)),
      place,
      recorded: runs[lesson.grails],
      recordingUrl: entry.urls[lesson.grails],
      highlighted,
    },
  };
}

function workbenchData({ lessons, postgres }: Course, root: string, ownSlug?: string): WorkbenchData {
  const noteLinks = lessons
    .map(({ lesson }) => linkTo(lesson, root))
    .filter(({ slug }) => slug !== ownSlug && Object.values(NOTE_LESSONS).includes(slug));
  return { root, noteLinks, postgres: { ...postgres, dataFolderUrl: root + postgres.dataFolderUrl } };
}

function linkTo(lesson: Lesson, root: string): LessonLink {
  return { slug: lesson.slug, title: lesson.title, href: root + lessonPath(lesson) };
}
