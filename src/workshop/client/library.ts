import type { StartRunner } from '../../run/live-run.svelte.ts';
import type { Runner } from '../../run/runner.ts';
import { lessonPath, pageDataOf, type LessonData } from '../../site/page-data.ts';
import type { LessonLink } from '../../tutorial/lesson.ts';
import type { WorkshopData, WorkshopLesson } from '../addresses.ts';

const FOR_EVER = new AbortController().signal;

/** The course, for a page that goes from lesson to lesson with one connection and one Postgres. */
export class Library {
  readonly #loaded: Map<string, Promise<LessonData>> = new Map();
  #runner: Promise<Runner> | null = null;

  constructor(readonly data: WorkshopData) {}

  find(slug: string | undefined): WorkshopLesson | undefined {
    return this.data.lessons.find((lesson) => lesson.slug === slug);
  }

  /** A room may have been made for another course, of which this one has no lesson. */
  chosen(slugs: readonly string[] | null): readonly WorkshopLesson[] {
    const chosen = this.data.lessons.filter(({ slug }) => slugs?.includes(slug));
    return chosen.length > 0 ? chosen : this.data.lessons;
  }

  /** Its neighbours are those among `lessons`. The next one is fetched too, in case the network goes. */
  async open(slug: string, lessons: readonly WorkshopLesson[]): Promise<LessonData> {
    const data = await this.#load(slug);
    const position = lessons.findIndex((lesson) => lesson.slug === slug);
    if (position < 0) return { ...data, place: { number: 1, total: 1 } };
    const [previous, next] = [lessons[position - 1], lessons[position + 1]].map(
      (lesson) => lesson && this.#linkTo(lesson),
    );
    if (next) this.#load(next.slug).catch(() => undefined);
    return { ...data, place: { number: position + 1, total: lessons.length, previous, next } };
  }

  /** Hands a plain click on a link to a lesson to `open`, so that the page and its connection stay. */
  catchLessonLink(click: MouseEvent, open: (slug: string) => void): void {
    const { target, ctrlKey, metaKey, shiftKey } = click;
    if (!(target instanceof Element) || ctrlKey || metaKey || shiftKey) return;
    const href = target.closest('a')?.getAttribute('href');
    const lesson = this.data.lessons.find((each) => this.#linkTo(each).href === href);
    if (!lesson) return;
    click.preventDefault();
    open(lesson.slug);
  }

  starterFor({ postgres }: LessonData): StartRunner {
    return async (onProgress) => {
      this.#runner ??= import('../../run/start-runner.ts').then(({ startRunner }) =>
        startRunner(postgres, onProgress, FOR_EVER),
      );
      const forget = (error: unknown): never => {
        this.#runner = null;
        throw error;
      };
      const runner = await this.#runner.catch(forget);
      return { run: (project, options) => runner.run(project, options).catch(forget) };
    };
  }

  #linkTo({ slug, title }: WorkshopLesson): LessonLink {
    return { slug, title, href: this.data.root + lessonPath({ slug }) };
  }

  #load(slug: string): Promise<LessonData> {
    const loading = this.#loaded.get(slug) ?? fetchLesson(this.data.root + lessonPath({ slug }));
    this.#loaded.set(slug, loading);
    loading.catch(() => this.#loaded.delete(slug));
    return loading;
  }
}

async function fetchLesson(url: string): Promise<LessonData> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return pageDataOf(new DOMParser().parseFromString(await response.text(), 'text/html'));
}
