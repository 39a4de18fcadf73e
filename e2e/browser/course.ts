import { readCourse } from '../../src/course/read-course.ts';
import type { Lesson } from '../../src/tutorial/lesson.ts';

export const lessons: readonly Lesson[] = readCourse('lessons').map(({ lesson }) => lesson);

function lessonCalled(slug: string): Lesson {
  const found = lessons.find((lesson) => lesson.slug === slug);
  if (!found) throw new Error(`The course has no lesson ${slug}.`);
  return found;
}

/** For the tests that need any one lesson. */
export const MODEL_LESSON: Lesson = lessonCalled('saved-without-save');
