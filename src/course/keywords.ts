import { simpleName } from '../../runtime/trace/explain/names.ts';
import type { Trace } from '../../runtime/trace/trace.ts';
import type { SearchEntry } from '../search/search-entry.ts';
import type { GlossaryEntry } from '../site/page-data.ts';
import type { Lesson, LessonLink, Prose } from '../tutorial/lesson.ts';

const MOST_MESSAGE_CHARACTERS = 200;

/** Besides its own list of topics, a lesson is found by every exception in its runs. */
export function searchEntryOf(lesson: Lesson, traces: readonly Trace[]): SearchEntry {
  const { slug, title, summary, search, terms, situation, explanation, task } = lesson;
  const errors = traces
    .flatMap(({ events }) => events)
    .flatMap((event) => (event.kind === 'throw' ? [event.exception] : []))
    .map(({ class: type, message }) => [simpleName(type), message?.split('\n')[0]].filter(Boolean).join(': '))
    .map((error) => error.slice(0, MOST_MESSAGE_CHARACTERS));
  const text = textOf([...situation, ...explanation, ...task]);
  return {
    slug,
    title,
    summary,
    topics: search,
    terms: Object.keys(terms),
    errors: [...new Set(errors)],
    text,
  };
}

/** A term that several lessons define keeps the words of the first, and links to each. */
export function glossaryOf(
  lessons: readonly Lesson[],
  linkTo: (lesson: Lesson) => LessonLink,
): GlossaryEntry[] {
  const entries = new Map<string, GlossaryEntry>();
  for (const lesson of lessons) {
    for (const [term, definition] of Object.entries(lesson.terms)) {
      const key = term.toLowerCase().replace(/^[^\p{L}\p{N}]+|`/gu, '');
      const letter = key.normalize('NFD').charAt(0).toUpperCase();
      const entry = entries.get(key) ?? { term, definition, letter, lessons: [] };
      const others = entry.lessons.filter(({ slug }) => slug !== lesson.slug);
      entries.set(key, { ...entry, lessons: [...others, linkTo(lesson)] });
    }
  }
  return [...entries].sort(([a], [b]) => a.localeCompare(b, 'en')).map(([, entry]) => entry);
}

function textOf(prose: Prose): string {
  return prose.map((node) => (typeof node === 'string' ? node : ` ${textOf(node.children)} `)).join('');
}
