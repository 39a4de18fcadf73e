import { afterAll, beforeAll, expect, test } from 'vitest';
import { openNodeRuntime } from '../../../src/cli/open-runtime.ts';
import { TraceIndex } from '../state/trace-index.ts';
import { plainText } from './phrase.ts';
import { why } from './why.ts';

const DOMAIN = {
  'grails-app/domain/Author.groovy': 'class Author { String name; static hasMany = [books: Book] }',
  'grails-app/domain/Book.groovy': 'class Book { String title; Author author }',
  'grails-app/init/BootStrap.groovy': `class BootStrap { def init = {
    Author.withTransaction { new Author(name: 'Le Guin').addToBooks(title: 'Earthsea').save() }
  } }`,
  'requests.http': 'GET /test/index?name=Ursula',
};

let runtime;
beforeAll(async () => {
  runtime = await openNodeRuntime();
});
afterAll(() => runtime.close());

/** Runs lines of Groovy in a transaction, with the first of them on line 2, and explains the last matching step. */
function explain(lines, fields, files = {}) {
  const controller = `class TestController { def index() { Author.withTransaction {\n${lines.join('\n')}\n}; render 'ok' } }`;
  const { trace } = runtime.run({
    files: { ...DOMAIN, 'grails-app/controllers/TestController.groovy': controller, ...files },
  });
  expect(trace.faults).toEqual([]);

  const index = new TraceIndex(trace);
  const event = trace.events.findLast((each) =>
    Object.entries(fields).every(([name, value]) => each[name] === value),
  );
  const phrase = why(event, index);
  const links = phrase.filter(({ kind }) => kind === 'link').map((part) => index.event(part.event).kind);
  return { text: plainText(phrase), links };
}

test('an update names the change, the load and the flush, each as a link', () => {
  expect(explain(['def author = Author.get(1)', "author.name = 'Ursula'"], { verb: 'update' })).toEqual({
    text: 'Line 3 changed name on an object that the session loaded on line 2. Leaving withTransaction commits, and a commit flushes first.',
    links: ['change', 'load', 'flush'],
  });
});

test('what no Groovy code threw is put down to Grails, and the request’s file is named', () => {
  expect(explain([], { kind: 'response' }, { 'requests.http': 'GET /no/such/page' }).text).toBe(
    'Grails threw NoHandlerFoundException for the request on line 1 of requests.http, and nothing caught it.',
  );
});

test.each([
  {
    step: 'a bound update',
    lines: ['Author.get(1).properties = params'],
    fields: { verb: 'update' },
    says: 'Line 2 bound name on',
  },
  {
    step: 'an error that is added by hand and forgotten',
    lines: ['def author = Author.get(1)', "author.name = 'x'; author.errors.rejectValue('name', 'short')"],
    fields: { kind: 'reject' },
    says: 'Line 3 adds an error to Author 1. That does not keep it from being written',
  },
  {
    step: 'a write in a read-only transaction',
    lines: [
      'try { Author.withNewTransaction(readOnly: true) { Author.executeUpdate("update Author set name = \'x\'") } } catch (e) {}',
    ],
    fields: { verb: 'update' },
    says: 'began the transaction as read-only.',
  },
  {
    step: 'a rollback to a savepoint',
    lines: [
      "grailsApplication.mainContext.getBean('transactionManager').nestedTransactionAllowed = true",
      'Author.withNewTransaction { def mark = it.createSavepoint()',
      "new Author(name: 'Lem').save(); it.rollbackToSavepoint(mark) }",
    ],
    fields: { sql: 'rollback to savepoint' },
    says: 'Line 4 goes back to the savepoint, and nothing was flushed since. The session is not rolled back, so the insert of',
  },
  {
    step: 'an index into a set',
    lines: ["Author.get(1).properties = ['books[0]': [title: 'Tehanu']]"],
    fields: { kind: 'bind', parameter: 'books[0]' },
    says: 'A set has no positions, so books[0] names none of its members.',
  },
  {
    step: 'a cascaded insert',
    lines: ["def author = new Author(name: 'Lem').addToBooks(title: 'Solaris')", 'author.save()'],
    fields: { verb: 'insert' },
    says: 'Line 3 called save() on Author 3, and that cascades along books to Book 4.',
  },
  {
    step: 'a cascade that stops',
    lines: ['def author = Author.get(1)', 'author.books.size()', 'author.delete()'],
    fields: { kind: 'cascade' },
    says: 'books cascades only save-update, so the delete never reaches Book 2.',
  },
  {
    step: 'a refused statement',
    lines: ['Author.get(1).delete()'],
    fields: { verb: 'delete' },
    says: 'Postgres refused the delete: update or delete on table "author" violates foreign key',
  },
  {
    step: 'a query that misses another transaction’s row',
    lines: [
      "new Author(name: 'Lem').save(flush: true)",
      "Author.withNewTransaction { Author.findByName('Lem') }",
    ],
    fields: { verb: 'select' },
    says: 'It cannot see the insert on line 2, because transaction 2 has not committed.',
  },
  {
    step: 'a commit that does not flush',
    lines: ['def author = Author.get(1)', 'author.name = null', 'author.validate()'],
    fields: { kind: 'flush-skipped' },
    says: 'The failed validation on line 4 set the flush mode to MANUAL.',
  },
  {
    step: 'a quiet rollback',
    lines: ["try { Author.withTransaction { throw new IllegalStateException('no') } }", 'catch (e) {}'],
    fields: { kind: 'rollback' },
    says: 'which marked the transaction rollback-only. Line 3 caught the exception',
  },
  {
    step: 'a deleted child that its parent still holds',
    lines: ['Author.get(1).books.first().delete(flush: true)'],
    fields: { kind: 'throw' },
    says: 'Book 2 was deleted, but it is still in books of Author 1, so a cascade would save it again.',
  },
  {
    step: 'a second object for one row',
    lines: ['def old = Author.withNewSession { Author.get(1) }', 'Author.get(1)', 'old.attach()'],
    fields: { kind: 'throw' },
    says: 'it has held Author 1 since line 3, and line 4 hands it a second object',
  },
  {
    step: 'a lazy collection with no session',
    lines: ['def author = Author.get(1)', 'author.discard()', 'author.books.size()'],
    fields: { kind: 'throw' },
    says: 'needs the members of books, which were never read, and the object is detached: it has been discarded.',
  },
  {
    step: 'the select behind a proxy',
    lines: ['Book.get(2).author.name'],
    fields: { verb: 'select' },
    says: 'uses Author 1, which was only a proxy until now.',
  },
  {
    step: 'a collection that a join fills',
    lines: ["Author.executeQuery('from Author a join fetch a.books')"],
    fields: { kind: 'collection-load' },
    says: 'holds just the members that met its conditions',
  },
  {
    step: 'a blank that is bound as null',
    lines: ["new Author(name: ' ')"],
    fields: { kind: 'bind' },
    says: 'The binder makes null of this value: trim',
  },
  {
    step: 'a value that does not fit',
    lines: ["new Book(author: 'nobody')"],
    fields: { kind: 'bind' },
    says: 'the error typeMismatch in errors, which says: Could not find matching constructor',
  },
  {
    step: 'a stale version',
    lines: ["Author.get(1).name = 'ours'", "Author.withNewTransaction { Author.get(1).name = 'theirs' }"],
    fields: { kind: 'stale' },
    says: 'Author 1 was loaded at version 0, and since then another write has raised it to 1.',
  },
])('$step is explained', ({ lines, fields, says }) => {
  expect(explain(lines, fields).text).toContain(says);
});
