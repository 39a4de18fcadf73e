import fs from 'node:fs';
import path from 'node:path';
import type { Project } from '../../runtime/app/index.ts';
import { readProject } from '../../src/cli/read-project.ts';
import { recordingFile, type Version } from './recordings.ts';

/** A lesson as it starts, as it is solved, and with a plausible repair that does not work. */
export const VARIANTS = ['app', 'solution', 'mistake'] as const;
export type Variant = (typeof VARIANTS)[number];

/** Every folder two levels below `root`, as both the cases and the lessons are laid out. */
export function foldersIn(root: string): string[] {
  const subfolders = (folder: string): string[] =>
    fs
      .readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map((entry) => path.join(folder, entry.name));
  return subfolders(root).flatMap(subfolders).sort();
}

export function isLesson(folder: string): boolean {
  return fs.existsSync(path.join(folder, 'lesson.md'));
}

/** A variant holds only the files that differ from `app/`. */
export function lessonProject(lesson: string, variant: Variant): Project {
  const filesOf = (name: string): Project['files'] => readProject(path.join(lesson, name)).files;
  return { files: { ...filesOf('app'), ...filesOf(variant) } };
}

export function lessonRecording(lesson: string, variant: Variant, version: Version): string {
  return recordingFile(path.join(lesson, 'recorded'), version, variant);
}
