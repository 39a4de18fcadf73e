import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Project, RunResult } from '../../runtime/app/index.ts';
import { readProject } from '../cli/read-project.ts';
import { LessonError } from './lesson-error.ts';
import { readLesson, type LessonFolder, type LessonSource } from './read-course.ts';
import { recordLesson, recordProject, type Player } from './record.ts';

/** What is wrong with a lesson. Nothing is when its start fails, its solution passes and its links resolve. */
export function checkLesson(
  player: Player,
  entry: LessonFolder,
  course: readonly LessonFolder[],
): LessonError[] {
  return mistakesOf(() => {
    const source = readLesson(entry, course);
    return [checkStart, checkSolution, checkMistake].flatMap((check) =>
      mistakesOf(() => check(player, source)),
    );
  });
}

function mistakesOf(check: () => LessonError[]): LessonError[] {
  try {
    return check();
  } catch (error) {
    if (error instanceof LessonError) return [error];
    throw error;
  }
}

function checkStart(player: Player, source: LessonSource): LessonError[] {
  const { checks } = recordLesson(player, source);
  if (checks.length === 0) return [inChecks(source, 1, "there is no check; write `check('…') { assert … }`")];
  if (checks.some(({ passed }) => !passed)) return [];
  return [inChecks(source, 1, 'app/ passes every check, so there is nothing to repair')];
}

function checkSolution(player: Player, source: LessonSource): LessonError[] {
  const { checks } = playVariant(player, source, 'solution', source.lesson.solution);
  const lines = source.lesson.checks.text.split('\n');
  return checks
    .filter(({ passed }) => !passed)
    .map(({ name, message }) => {
      // A check that could not run at all gives its position in its message.
      const stated = /check\.groovy:(\d+)/.exec(message ?? '')?.[1];
      const declared = lines.findIndex((line) => line.replaceAll('\\', '').includes(name)) + 1;
      return inChecks(source, Number(stated ?? declared) || 1, `solution/ fails "${name}": ${message}`);
    });
}

function checkMistake(player: Player, source: LessonSource): LessonError[] {
  const folder = join(source.folder, 'mistake');
  if (!existsSync(folder)) return [];
  const { checks } = playVariant(player, source, 'mistake', readProject(folder).files);
  if (checks.length === 0 || checks.some(({ passed }) => !passed)) return [];
  return [inChecks(source, 1, 'mistake/ passes every check')];
}

function playVariant(
  player: Player,
  { folder, lesson }: LessonSource,
  variant: string,
  changes: Project['files'],
): RunResult {
  const folders = [join(folder, variant), join(folder, 'app')];
  const project = { files: { ...lesson.project.files, ...changes } };
  return recordProject(player, folders, project, { grails: lesson.grails, checks: lesson.checks });
}

function inChecks({ folder, lesson }: LessonSource, line: number, message: string): LessonError {
  return new LessonError(join(folder, lesson.checks.path), line, message);
}
