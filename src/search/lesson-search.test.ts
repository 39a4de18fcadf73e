import { expect, test } from 'vitest';
import { LessonSearch } from './lesson-search.ts';

const entry = (slug, more) => ({
  slug,
  title: slug,
  summary: '',
  topics: [],
  terms: [],
  errors: [],
  text: '',
  ...more,
});
const STALE = 'Row was updated or deleted by another transaction';
const search = new LessonSearch([
  entry('retry', {
    errors: [`StaleObjectStateException: ${STALE} (or unsaved-value mapping was incorrect) : [a.B#1]`],
  }),
  entry('stale', { topics: ['optimistic locking', STALE], text: 'The version in the transaction.' }),
  entry('lazy', {
    topics: ['LazyInitializationException', 'N+1', 'session'],
    text: 'A proxy needs its session.',
  }),
  entry('cascades', { topics: ['object references an unsaved transient instance'], terms: ['cascade'] }),
]);
const slugs = (query) => search.find(query).map(({ slug }) => slug);

test.each([
  [STALE, ['stale', 'retry']],
  [
    `org.hibernate.StaleObjectStateException: ${STALE.toUpperCase()} : [com.acme.Order#73]\n\tat org.hibernate.Session.flush(Session.java:1)`,
    ['stale', 'retry'],
  ],
  ['org.hibernate.LazyInitializationException: could not initialize proxy - no Session', ['lazy']],
  ['unsaved transient', ['cascades']],
  ['optimistic lock', ['stale']],
  ['optimistik', ['stale']],
  ['n+1', ['lazy']],
  ['casc', ['cascades']],
  ['kubernetes', []],
  ['([*\\', []],
])('%j finds %j', (query, expected) => expect(slugs(query)).toEqual(expected));

test('a hit says what it has in common with the query', () => {
  expect(search.find(`ERROR ${STALE}!`)[0].match).toBe(STALE);
});
