import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as v from 'valibot';
import { readProject } from '../cli/read-project.ts';
import type { Lesson } from '../tutorial/lesson.ts';
import { LessonError } from './lesson-error.ts';
import { parseLessonFile } from './lesson-file.ts';
import type { StepLink } from './markdown.ts';
import { YamlBlock } from './yaml-block.ts';

export interface LessonSource {
  readonly folder: string;
  readonly lesson: Lesson;
  readonly stepLinks: readonly StepLink[];
}

const NUMBER_PREFIX = /^\d+-/;
const Part = v.strictObject({ title: v.string() });

/** Reads `<n>-<part>/<nn>-<slug>/` folders, in the order of their numbers. */
export function readCourse(folder: string): LessonSource[] {
  const sources = numberedFolders(folder).flatMap((partFolder) => {
    const file = join(partFolder, 'part.yml');
    const { title } = new YamlBlock(readFileSync(required(file), 'utf8'), file).read(Part);
    return numberedFolders(partFolder).map((lessonFolder) => readLesson(lessonFolder, title));
  });

  const slugs = sources.map(({ lesson }) => lesson.slug);
  const repeated = sources.find(({ lesson }, position) => slugs.indexOf(lesson.slug) < position);
  if (repeated) {
    throw new LessonError(
      join(repeated.folder, 'lesson.md'),
      1,
      `another lesson is called ${repeated.lesson.slug}`,
    );
  }
  return sources;
}

function readLesson(folder: string, part: string): LessonSource {
  const file = required(join(folder, 'lesson.md'));
  const project = readProject(required(join(folder, 'app')));
  const { text, stepLinks } = parseLessonFile(readFileSync(file, 'utf8'), file, Object.keys(project.files));
  const lesson = {
    ...text,
    slug: basename(folder).replace(NUMBER_PREFIX, ''),
    part,
    project,
    solution: readProject(required(join(folder, 'solution'))).files,
    checks: { path: 'check.groovy', text: readFileSync(required(join(folder, 'check.groovy')), 'utf8') },
  };
  return { folder, lesson, stepLinks };
}

function numberedFolders(parent: string): string[] {
  return readdirSync(parent, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && NUMBER_PREFIX.test(entry.name))
    .map((entry) => entry.name)
    .sort((a, b) => parseInt(a) - parseInt(b))
    .map((name) => join(parent, name));
}

function required(path: string): string {
  if (!existsSync(path)) throw new LessonError(path, 1, 'this is missing');
  return path;
}
