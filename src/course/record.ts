import { join } from 'node:path';
import type { GrailsVersion, Project, RunOptions, RunResult, Runtime } from '../../runtime/app/index.ts';
import { TraceIndex } from '../../runtime/trace/state/trace-index.ts';
import { selectStep } from '../tutorial/selector.ts';
import { LessonError } from './lesson-error.ts';
import type { LessonSource } from './read-course.ts';

/** The run on which a page opens. It has to play to its end. */
export function recordProject(
  runtime: Runtime,
  folder: string,
  project: Project,
  options: RunOptions = {},
): RunResult {
  const result = runtime.run(project, options);
  const [fault] = result.trace.faults;
  if (fault) throw new LessonError(join(folder, fault.at?.file ?? ''), fault.at?.line ?? 1, fault.message);
  if (!result.trace.events.some((event) => event.kind === 'request')) {
    throw new LessonError(join(folder, 'requests.http'), 1, 'there is no request to play');
  }
  return result;
}

/** Also proves that each of the lesson's links leads to a step. */
export function recordLesson(runtime: Runtime, { folder, lesson, stepLinks }: LessonSource): RunResult {
  const checks = { ...lesson.checks, path: `../${lesson.checks.path}` };
  const play = (grails: GrailsVersion): RunResult =>
    recordProject(runtime, join(folder, 'app'), lesson.project, { checks, grails });
  const result = play(lesson.grails);
  const runs = new Map([[lesson.grails, new TraceIndex(result.trace)]]);

  for (const { selector, line, grails = lesson.grails } of stepLinks) {
    const index = runs.get(grails) ?? new TraceIndex(play(grails).trace);
    runs.set(grails, index);
    if (selectStep(selector, index)) continue;
    const message = `no step of the run on Grails ${grails} matches \`${selector}\``;
    throw new LessonError(join(folder, 'lesson.md'), line, message);
  }
  return result;
}
