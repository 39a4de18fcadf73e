import { afterAll, expect, test } from 'vitest';
import { openNodeRuntime } from '../../src/cli/open-runtime.ts';

const runtime = await openNodeRuntime();
afterAll(() => runtime.close());

const SAVE = "Book.withTransaction { new Book(title: 'Dune').save(failOnError: true) }";

/** Each name of a property gives another mapping. */
function play(property, body) {
  return runtime.run({
    files: {
      'grails-app/domain/Book.groovy': `class Book { String title; int ${property} }`,
      'grails-app/controllers/BookController.groovy': `class BookController {
        def dataSource
        def index() { def sql = new groovy.sql.Sql(dataSource); ${body} }
      }`,
      'requests.http': 'GET /book/index',
    },
  }).trace;
}

const saveAndList = (property) => play(property, `${SAVE}; render Book.list()*.id.toString()`);
const bodyOf = (trace) => trace.events.find(({ kind }) => kind === 'response').body;

test.each([
  ['with', () => runtime.tidy()],
  ['without', () => {}],
])('a mapping finds its tables empty after any number of others, %s tidying', (_, between) => {
  const first = saveAndList('pages');
  expect(bodyOf(first)).toBe('[1]');
  for (const count of [0, 1, 3, 6]) {
    for (let other = 0; other < count; other++) {
      between();
      expect(bodyOf(saveAndList(`other${other}`))).toBe('[1]');
    }
    between();
    expect(saveAndList('pages')).toEqual(first);
  }
});

test.each([
  ['alters a sequence', "sql.execute 'alter sequence hibernate_sequence increment by 5 start with 9'"],
  ['asks to forget all statements', "sql.execute 'deallocate all'"],
  ['truncates', `${SAVE}; sql.execute 'truncate book'`],
  [
    'is stopped in a transaction',
    `Book.withTransaction { new Book(title: 'Emma').save(flush: true); while (true) {} }`,
  ],
  [
    'fails in a transaction',
    `Book.withTransaction { new Book(title: 'Emma').save(flush: true); sql.rows 'select 1/0' }`,
  ],
])('a run that %s leaves nothing behind, even when another mapping comes between', (_, body) => {
  const first = saveAndList('pages');
  play('pages', body);
  expect(saveAndList('pages')).toEqual(first);
  play('pages', body);
  saveAndList('copies');
  expect(saveAndList('pages')).toEqual(first);
});

test.each(['information_schema.tables where table_name', 'pg_tables where tablename'])(
  '%s shows nothing of earlier mappings',
  (source) => {
    saveAndList('copies');
    const count = `render sql.rows("select 1 from ${source} = 'book'").size() + ' ' + Book.count()`;
    const trace = play(
      'pages',
      `Book.withTransaction { new Book(title: 'Emma').save(flush: true); ${count} }`,
    );
    expect(bodyOf(trace)).toBe('1 1');
  },
);

test('a query follows a column that changes its type', () => {
  const query = "render sql.rows('select pages from book where id = ?', [1]).size()";
  expect(bodyOf(play('pages', query))).toBe('0');
  expect(bodyOf(play('copies; String pages', query))).toBe('0');
});

test('a truncate shows the rows that it removes, those of its own transaction too', () => {
  const truncate = "new Book(title: 'Emma').save(flush: true); sql.execute 'truncate book'";
  const trace = play('pages', `${SAVE}; Book.withTransaction { ${truncate} }; render Book.count()`);
  const { changes } = trace.events.find(({ sql }) => sql === 'truncate book');
  expect(changes).toMatchObject([
    { before: { title: 'Dune' }, after: null },
    { before: { title: 'Emma' }, after: null },
  ]);
  expect(bodyOf(trace)).toBe('0');
});
