import path from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { reportOf } from '../runtime/trace/report.ts';
import { openNodeRuntime } from '../src/cli/open-runtime.ts';
import { readProject } from '../src/cli/read-project.ts';
import { foldersIn, lessonProject } from './reference/lessons.ts';

const runtime = await openNodeRuntime();
afterAll(() => runtime.close());

const lessons = foldersIn(path.join(import.meta.dirname, '../lessons'));
const traceOf = (slug) =>
  runtime.run(
    lessonProject(
      lessons.find((lesson) => lesson.endsWith(slug)),
      'app',
    ),
  ).trace;

/** Every event that led to this one, as "kind:line". */
function ancestry({ events }, event) {
  const found = new Set(event.causes);
  for (const id of found) for (const cause of events[id].causes) found.add(cause);
  return [...found].map((id) => `${events[id].kind}:${events[id].at?.line}`);
}

/** A project whose one action has this body on line 3, over a `Book` with these extra lines from line 3 on. */
function play(body, book = '') {
  const files = {
    'grails-app/controllers/ShopController.groovy': `class ShopController {\n def index() {\n ${body}\n render 'done'\n }\n}`,
    'grails-app/domain/Book.groovy': `class Book {\n String title\n ${book}\n}`,
    'requests.http': 'GET /shop/index',
  };
  return runtime.run({ files }).trace;
}

describe('causes', () => {
  test('an update leads back to the assignment, the load and the transaction whose commit flushed', () => {
    const trace = traceOf('saved-without-save');
    const update = trace.events.find((event) => event.verb === 'update');
    expect(ancestry(trace, update)).toEqual(
      expect.arrayContaining(['change:9', 'load:8', 'flush:11', 'begin:7']),
    );
  });

  test('a quiet rollback leads back to the throw, and to the catch that hid it', () => {
    const trace = traceOf('caught-but-doomed');
    const rollback = trace.events.find((event) => event.kind === 'rollback');
    expect(ancestry(trace, rollback)).toEqual(expect.arrayContaining(['throw:10', 'catch:14']));
  });

  test('a stale version names the write that won', () => {
    const { events } = traceOf('stale-version');
    const stale = events.find((event) => event.kind === 'stale');
    const winner = events.find((event) => event.verb === 'update' && event.count === 1);
    expect(stale).toMatchObject({ wanted: '0', found: '1', causes: expect.arrayContaining([winner.id]) });
  });

  test('in random programs, every cause comes earlier, and every write, doom and rollback has one', () => {
    const { events } = runtime.run(
      readProject(path.join(import.meta.dirname, 'reference/cases/session/random-programs')),
    ).trace;
    expect(events.filter(({ id, causes }) => causes.some((cause) => cause >= id))).toEqual([]);
    const isWrite = (event) =>
      event.transaction !== null && ['insert', 'update', 'delete'].includes(event.verb);
    const needsCause = (event) =>
      isWrite(event) || event.kind === 'rollback' || (event.kind === 'doom' && event.reason !== 'code');
    expect(events.filter(needsCause).length).toBeGreaterThan(100);
    expect(events.filter((event) => needsCause(event) && event.causes.length === 0)).toEqual([]);
  });
});

describe('a run that is stopped', () => {
  test.each([
    ['an endless loop', 'while (true) {}'],
    [
      'an endless loop in an open transaction',
      "Book.withTransaction { new Book(title: 'x').save(flush: true); while (true) {} }",
    ],
    ['endless recursion', 'index()'],
    ['endless recursion through the database', 'Book.withTransaction { Book.count(); index() }'],
    ['a catch around an endless loop', 'try { while (true) {} } catch (Throwable t) {}'],
    [
      'a transaction that waits for its own caller',
      "Book.withTransaction { new Book(title: 'x').save() }; Book.withTransaction { Book.lock(1); Book.withNewTransaction { Book.lock(1) } }",
    ],
  ])('%s ends at its line, and leaves nothing behind', (_name, body) => {
    const sound = "Book.withTransaction { new Book(title: 'Dune').save() }";
    const before = play(sound);
    expect(play(body).faults).toMatchObject([{ kind: 'limit', at: { line: 3 } }]);
    expect(play(sound)).toEqual(before);
  });

  test.each([
    ["static mapping = { title colour: 'red' }", ''],
    ["static mapping = { id generator: 'hilo' }", ''],
    ['static mapping = { tablePerConcreteClass true }', ''],
    ['', "try { Book.withCriteria { sqlRestriction 'true' } } catch (Throwable t) {}"],
    ['', 'Book.withTransaction(isolationLevel: 8) {}'],
    ['', 'Book.withSession { it.createQuery("from Book") }'],
  ])('says what is not supported, and where: %s%s', (book, body) => {
    expect(play(body, book).faults).toMatchObject([
      { kind: 'unsupported', message: expect.stringContaining('not supported'), at: { line: 3 } },
    ]);
  });
});

test('a mapping that asks for the second-level cache is told that there is none', () => {
  const { events, faults } = play('', 'static mapping = { cache true }');
  expect(faults).toEqual([]);
  expect(events.find((event) => event.kind === 'log')).toMatchObject({
    text: expect.stringContaining('second-level cache'),
    at: { line: 3 },
  });
});

test('text reaches Postgres only as a parameter', () => {
  const title = "'); delete from book; --";
  const find =
    'Book.findByTitle(t); Book.where { title == t }.list(); Book.executeQuery("from Book where title = $t")';
  const { requests, tables } = reportOf(
    play(`def t = "${title}"; Book.withTransaction { new Book(title: t).save() }; ${find}`),
  );
  expect(tables.book).toMatchObject([{ title }]);
  expect(requests[0].statements.filter(({ sql }) => sql.includes('delete'))).toEqual([]);
  expect(requests[0].statements.filter(({ parameters }) => parameters?.includes(title))).toHaveLength(4);
});

test('a lesson gives the same trace whatever ran before it', () => {
  const play = (lesson) => runtime.run(lessonProject(lesson, 'app')).trace;
  expect(lessons.toReversed().map(play).toReversed()).toEqual(lessons.map(play));
});
