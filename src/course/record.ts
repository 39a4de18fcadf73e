import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { GrailsVersion, Project, RunOptions, RunResult, Runtime } from '../../runtime/app/index.ts';
import { TraceIndex } from '../../runtime/trace/state/trace-index.ts';
import { selectStep } from '../tutorial/selector.ts';
import { LessonError } from './lesson-error.ts';
import type { LessonSource } from './read-course.ts';

export type Player = Pick<Runtime, 'run'>;

/** A run that has to play to its end. Each file of the project comes from the first of `folders` that has it. */
export function recordProject(
  player: Player,
  folders: readonly string[],
  project: Project,
  options: RunOptions = {},
): RunResult {
  const onDisk = (file: string): string => {
    const paths = folders.map((folder) => join(folder, file));
    return paths.find((path) => existsSync(path)) ?? paths.at(-1) ?? file;
  };
  const result = player.run(project, options);
  const [fault] = result.trace.faults;
  if (fault) throw new LessonError(onDisk(fault.at?.file ?? ''), fault.at?.line ?? 1, fault.message);
  if (!result.trace.events.some(({ kind }) => kind === 'request' || kind === 'test'))
    throw new LessonError(onDisk('requests.http'), 1, 'there is no request to play');
  return result;
}

/** The run on which a lesson opens. This also proves that each of its links leads to a step. */
export function recordLesson(player: Player, { folder, lesson, stepLinks }: LessonSource): RunResult {
  const play = (options: RunOptions): RunResult =>
    recordProject(player, [join(folder, 'app')], lesson.project, options);
  const result = play({ grails: lesson.grails, checks: lesson.checks });
  const runs = new Map<GrailsVersion, TraceIndex>([[lesson.grails, new TraceIndex(result.trace)]]);

  const broken = stepLinks.flatMap(({ selector, line, grails = lesson.grails }) => {
    const index = runs.get(grails) ?? new TraceIndex(play({ grails }).trace);
    runs.set(grails, index);
    if (selectStep(selector, index)) return [];
    const message = `no step of the run on Grails ${grails} matches \`${selector}\``;
    return [new LessonError(join(folder, 'lesson.md'), line, message)];
  });
  const [first, ...others] = broken;
  if (first) throw first.with(others);
  return result;
}
