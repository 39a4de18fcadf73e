import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import * as v from 'valibot';
import { readProject, readText } from '../cli/read-project.ts';
import type { Lesson } from '../tutorial/lesson.ts';
import { LessonError } from './lesson-error.ts';
import { parseLessonFile } from './lesson-file.ts';
import type { StepLink } from './markdown.ts';
import { YamlBlock } from './yaml-block.ts';

export interface LessonFolder {
  readonly folder: string;
  readonly slug: string;
  /** The title of its part. */
  readonly part: string;
}

export interface LessonSource {
  readonly folder: string;
  readonly lesson: Lesson;
  readonly stepLinks: readonly StepLink[];
}

const Part = v.strictObject({ title: v.string() });
const Cover = v.strictObject({ title: v.string(), description: v.string() });
/** What the front page says of a course. */
export type Cover = v.InferOutput<typeof Cover>;

const NUMBER_PREFIX = /^\d+-/;
const ONLY_PART = 'Lessons';
/** Any of these makes a folder a lesson, so that one which lacks the others is reported and not passed over. */
const LESSON_ENTRIES = ['lesson.md', 'check.groovy', 'solution'];

export function readCourse(folder: string): LessonSource[] {
  const found = findLessons(folder);
  if (found.length === 0)
    throw new LessonError(folder, 1, 'there is no lesson.md in this folder or below it');
  return found.map((entry) => readLesson(entry, found));
}

/** `folder` is one lesson, or holds lessons, or holds parts that hold lessons. They are ordered by name. */
export function findLessons(folder: string): LessonFolder[] {
  const entry = (lesson: string, part: string): LessonFolder => ({
    folder: lesson,
    slug: slugOf(lesson),
    part,
  });
  if (isLesson(folder)) return [entry(folder, ONLY_PART)];

  return subfolders(folder).flatMap((child) => {
    if (isLesson(child)) return [entry(child, partTitle(folder) ?? ONLY_PART)];
    const part = partTitle(child) ?? basename(child).replace(NUMBER_PREFIX, '');
    return subfolders(child)
      .filter(isLesson)
      .map((lesson) => entry(lesson, part));
  });
}

export function readLesson(
  { folder, slug, part }: LessonFolder,
  course: readonly LessonFolder[],
): LessonSource {
  const file = required(join(folder, 'lesson.md'));
  const first = course.find((other) => other.slug === slug);
  if (first && first.folder !== folder)
    throw new LessonError(file, 1, `${first.folder} is called ${slug} too`);

  const project = readProject(required(join(folder, 'app')));
  const { text, stepLinks } = parseLessonFile(readText(file), file, Object.keys(project.files));
  const solution = readProject(required(join(folder, 'solution'))).files;
  const checks = { path: 'check.groovy', text: readText(required(join(folder, 'check.groovy'))) };
  return { folder, lesson: { ...text, slug, part, project, solution, checks }, stepLinks };
}

export function readCover(folder: string): Cover | undefined {
  return readYaml(join(folder, 'course.yml'))?.read(Cover);
}

/** A lesson's name in URLs: that of its folder, without its number. */
export function slugOf(folder: string): string {
  const name = basename(resolve(folder)).replace(NUMBER_PREFIX, '').normalize('NFC').toLowerCase();
  return name.match(/[\p{L}\p{N}]+/gu)?.join('-') ?? 'lesson';
}

function partTitle(folder: string): string | undefined {
  return readYaml(join(folder, 'part.yml'))?.read(Part).title;
}

function readYaml(file: string): YamlBlock | undefined {
  return existsSync(file) ? new YamlBlock(readText(file), file) : undefined;
}

function isLesson(folder: string): boolean {
  return LESSON_ENTRIES.some((name) => existsSync(join(folder, name)));
}

function subfolders(parent: string): string[] {
  return readdirSync(parent)
    .filter((name) => !/^[._]|^node_modules$/.test(name))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))
    .map((name) => join(parent, name))
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isDirectory());
}

function required(path: string): string {
  if (!existsSync(path)) throw new LessonError(path, 1, 'this is missing');
  return path;
}
