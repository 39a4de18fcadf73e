import { SavedWork } from '../storage/saved-work.svelte.ts';
import { NO_WORK, type Work } from '../storage/work.ts';
import type { LessonEntry } from '../tutorial/lesson.ts';
import { lessonPath } from './page-data.ts';

export type Standing = 'new' | 'begun' | 'repaired';

/** How far the learner has come in each lesson. */
export class CourseProgress {
  #works = $state.raw<readonly Work[]>([]);

  constructor(private readonly lessons: readonly LessonEntry[]) {}

  read(): void {
    this.#works = this.lessons.map((lesson) => {
      const work = new SavedWork(lessonPath(lesson));
      work.restore();
      return work.value;
    });
  }

  get hasBegun(): boolean {
    return this.lessons.some((lesson) => this.standingOf(lesson) !== 'new');
  }

  /** The lesson that was worked on last; once it is repaired, the next that is not. */
  get upNext(): LessonEntry | undefined {
    const times = this.#works.map(({ changedAt }) => changedAt ?? 0);
    const latest = Math.max(times.indexOf(Math.max(...times)), 0);
    const onward = [...this.lessons.slice(latest), ...this.lessons.slice(0, latest)];
    return onward.find((lesson) => this.standingOf(lesson) !== 'repaired');
  }

  standingOf(lesson: LessonEntry): Standing {
    const { passed, prediction } = this.#works[this.lessons.indexOf(lesson)] ?? NO_WORK;
    if (passed) return 'repaired';
    return prediction ? 'begun' : 'new';
  }

  repairedOf(lessons: readonly LessonEntry[]): number {
    return lessons.filter((lesson) => this.standingOf(lesson) === 'repaired').length;
  }
}
