import { join } from 'node:path';
import type { Project, RunResult, Runtime } from '../../runtime/app/index.ts';
import { TraceIndex } from '../../runtime/trace/state/trace-index.ts';
import type { Lesson } from '../tutorial/lesson.ts';
import { selectStep } from '../tutorial/selector.ts';
import { LessonError } from './lesson-error.ts';
import type { LessonSource } from './read-course.ts';

/** The run on which a page opens. It has to play to its end. */
export function recordProject(
  runtime: Runtime,
  folder: string,
  project: Project,
  checks?: Lesson['checks'],
): RunResult {
  const result = runtime.run(project, { checks });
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
  const result = recordProject(runtime, join(folder, 'app'), lesson.project, checks);

  const index = new TraceIndex(result.trace);
  const broken = stepLinks.find(({ selector }) => !selectStep(selector, index));
  if (broken) {
    throw new LessonError(
      join(folder, 'lesson.md'),
      broken.line,
      `no step of the run matches \`${broken.selector}\``,
    );
  }
  return result;
}
