import MiniSearch from 'minisearch';
import type { SearchEntry } from './search-entry.ts';

export interface Hit {
  readonly slug: string;
  /** The topic or error that it has in common with the query. */
  readonly match?: string;
}

const BOOST = { title: 6, topics: 5, terms: 4, summary: 3, errors: 2, text: 1 };
const SMALL_WORDS = new Set(
  'a an and at by do does for how i in is it my of on or the to was what why'.split(' '),
);
/** A query of more words than this is taken for a pasted error. */
const MOST_TOPIC_WORDS = 4;
const MOST_PASTED_CHARACTERS = 20_000;
/** This many words in a row make two messages the same error, whatever names and ids stand around them. */
const SAME_ERROR_WORDS = 5;
const TOPIC_WEIGHT = 10;
const MOST_LOOSE_HITS = 5;

export class LessonSearch {
  readonly #index = new MiniSearch<SearchEntry>({
    idField: 'slug',
    fields: Object.keys(BOOST),
    tokenize: wordsOf,
    processTerm: (word) => (SMALL_WORDS.has(word) ? null : word),
    searchOptions: { boost: BOOST, prefix: true, fuzzy: (word) => (word.length > 5 ? 1 : false) },
  });

  constructor(private readonly entries: readonly SearchEntry[]) {
    this.#index.addAll(entries);
  }

  /** The best comes first. */
  find(query: string): Hit[] {
    const words = wordsOf(query.slice(0, MOST_PASTED_CHARACTERS));
    const quoted = this.#quoting(words);
    if (quoted.length > 0 && words.length > MOST_TOPIC_WORDS) return quoted;

    const text = words.slice(0, 40).join(' ');
    const strict = this.#index.search(text, { combineWith: 'AND' });
    const found =
      strict.length + quoted.length > 0 ? strict : this.#index.search(text).slice(0, MOST_LOOSE_HITS);
    const others = found.filter(({ id }) => !quoted.some(({ slug }) => slug === id));
    return [...quoted, ...others.map(({ id }) => ({ slug: id }))];
  }

  /** The lessons that have a topic or an error of which the query is a part, or that is a part of the query. */
  #quoting(words: readonly string[]): Hit[] {
    const query = ` ${words.join(' ')} `;
    const score = (phrase: string): number => {
      const own = wordsOf(phrase);
      const run = longestRunIn(query, own);
      const isWhole =
        run === own.length && (run > 1 || words.length === 1 || /(exception|error)$/.test(own[0] ?? ''));
      return isWhole || run >= SAME_ERROR_WORDS || (run === words.length && run > 1) ? run : 0;
    };
    const hits = this.entries.flatMap(({ slug, topics, errors }) => {
      const candidates = [
        // A lesson that is about an error comes before one in which it only happens, and an earlier one first.
        ...topics.map((match) => ({
          slug,
          match,
          score: Math.min(score(match), SAME_ERROR_WORDS) * TOPIC_WEIGHT,
        })),
        ...errors.map((match) => ({ slug, match, score: score(match) })),
      ];
      return candidates.sort((a, b) => b.score - a.score).slice(0, 1);
    });
    return hits.filter((hit) => hit.score > 0).sort((a, b) => b.score - a.score);
  }
}

/** Package names say nothing of an error, and would make every two messages look alike. */
function wordsOf(text: string): string[] {
  const plain = text.replace(/\b(?:[a-z]\w*\.){2,}(?=[A-Z])/g, '').toLowerCase();
  return plain.match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** The most of `words` that stand in a row in the text, which has a space on each side of every word. */
function longestRunIn(text: string, words: readonly string[]): number {
  let longest = 0;
  for (let start = 0; start + longest < words.length; start++) {
    while (
      start + longest < words.length &&
      text.includes(` ${words.slice(start, start + longest + 1).join(' ')} `)
    )
      longest++;
  }
  return longest;
}
