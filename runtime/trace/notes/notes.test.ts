import { afterAll, expect, test } from 'vitest';
import { openNodeRuntime } from '../../../src/cli/open-runtime.ts';
import { readCourse } from '../../../src/course/read-course.ts';
import { plainText } from '../explain/phrase.ts';
import { reportOf } from '../report.ts';

const runtime = await openNodeRuntime();
afterAll(() => runtime.close());

const CONTROLLER = 'grails-app/controllers/TestController.groovy';
const FILES = {
  'grails-app/domain/Author.groovy': `class Author {
    String name; Integer age = 50; static hasMany = [books: Book]
    void growOlder() { age = age + 1 }
  }`,
  'grails-app/domain/Book.groovy': 'class Book { String title; static belongsTo = [author: Author] }',
  'grails-app/init/BootStrap.groovy': `class BootStrap { def init = { Author.withTransaction {
    ['Lem', 'Eco', 'Poe'].each { new Author(name: it).addToBooks(title: it).save() }
  } } }`,
  'requests.http': 'GET /test/index?name=Ursula&colour=red',
};

/** Plays an action whose first line is line 2. */
function play(code, grails = '7', files = {}) {
  const controller = `class TestController { def index() {\n${code}\nrender 'ok' } }`;
  const result = runtime.run({ files: { ...FILES, ...files, [CONTROLLER]: controller } }, { grails });
  expect(result.trace.faults).toEqual([]);
  return result;
}

const inTransaction = (code) => `Author.withTransaction { ${code}\n}`;

test.each([
  ["Author.get(1).name = 'x'", 'change-not-written', 2, 'No transaction commits'],
  ["new Author(name: 'x').save()", 'change-not-written', 2, 'The insert of Author 7'],
  ['Book.get(2).delete()', 'change-not-written', 2, 'The delete of Book 2'],
  [inTransaction('Author.get(1).growOlder()'), 'change-not-written', 3, 'past the setter'],
  [
    "Author.withTransaction(readOnly: true) { Author.get(1).name = 'x' }",
    'change-not-written',
    2,
    'read-only',
  ],
  [
    "def a = Author.withNewSession { Author.get(1) }\na.name = 'x'",
    'change-not-written',
    3,
    'No session holds',
  ],
  [
    inTransaction("Author.get(1).name = 'x'; Author.withSession { it.clear() }"),
    'change-not-written',
    2,
    'clears',
  ],
  [inTransaction("new Book(title: 'x', author: Author.get(1))"), 'change-not-written', 2, 'is never saved'],
  [inTransaction('new Author().save()'), 'save-returned-null', 2, 'name fails nullable'],
  [inTransaction('3.times { new Author().save() }'), 'save-returned-null', 2, 'returns null'],
  [
    inTransaction("Author.get(1).name = 'x'; new Author().validate()"),
    'flush-skipped',
    3,
    'failed validation',
  ],
  [
    inTransaction('try { Author.withTransaction { throw new IllegalStateException() } } catch (e) {}'),
    'quiet-rollback',
    3,
    'Line 2 caught',
  ],
  ['new Author(params)', 'unbound-parameter', 2, 'colour binds to nothing'],
  [inTransaction("new Author(name: 'x').save(); Author.count()"), 'query-missed-writes', 2, 'the insert'],
  [
    inTransaction('Author.get(1).age = 9; Author.findAllByAgeLessThan(10)'),
    'query-missed-writes',
    2,
    'the update',
  ],
  ['Author.list()*.books*.size()', 'n-plus-one', 2, 'sends 3 more, each for the books'],
  ['Author.list().each { Book.countByAuthor(it) }', 'n-plus-one', 2, 'returns 3 rows'],
])('%s raises %s on line %i', (code, kind, line, words) => {
  const notes = play(code).notes.map((note) => [note.kind, note.at.line, plainText(note.message)]);
  expect(notes).toEqual([[kind, line, expect.stringContaining(words)]]);
});

test.each([
  inTransaction("Author.get(1).name = 'x'"),
  inTransaction('Author.get(1).delete()'),
  inTransaction("Author.read(1).name = 'x'"),
  inTransaction("def a = Author.get(1); a.name = 'x'; a.discard(); a.age = 1"),
  inTransaction("Author.get(1).name = 'x'; it.setRollbackOnly()"),
  inTransaction('def a = Author.get(1); a.name = null; if (!a.validate()) flash.message = "no"'),
  inTransaction('if (!new Author().save()) flash.message = "no"'),
  `def saved = ${inTransaction('new Author().save()')}`,
  inTransaction('try { new Author().save(failOnError: true) } catch (e) {}'),
  `try { ${inTransaction("Author.get(1).name = 'x'; throw new IllegalStateException()")} } catch (e) {}`,
  'new Author(params); flash.colour = params.colour',
  "bindData(new Author(), params, [include: ['name']]); params['colour']",
  inTransaction("['a', 'b'].each { if (!Author.findByName(it)) new Author(name: it).save() }"),
  inTransaction('Author.get(1).age = 9; Author.list(); Author.count()'),
  inTransaction("new Author(name: 'x').save(flush: true); Author.count()"),
  "Author.executeQuery('select a from Author a join fetch a.books')*.books*.size()",
  '[1, 3, 5].each { Author.get(it) }',
])('%s raises nothing', (code) => {
  expect(play(code).notes).toEqual([]);
});

test.each([
  ['7', '@Transactional def run() {}', 'ignores Spring’s annotation'],
  ['7', 'static transactional = true; def run() {}', 'ignores that property'],
  ['2.5', 'def run() { write() }; @Transactional def write() {}', 'does not pass Spring’s proxy'],
  ['2.5', '@Transactional def run() { write() }; @Transactional def write() {}', undefined],
])('on %s, a service with %s is told: %s', (grails, members, words) => {
  const service = `import org.springframework.transaction.annotation.Transactional\nclass TestService { ${members} }`;
  const { notes } = play("grailsApplication.mainContext.getBean('testService').run()", grails, {
    'grails-app/services/TestService.groovy': service,
  });
  expect(notes.map(({ kind, at, message }) => [kind, at.line, plainText(message)])).toEqual(
    words ? [['annotation-no-effect', 2, expect.stringContaining(words)]] : [],
  );
});

test('what 2.5 writes and flushes by itself raises nothing there', () => {
  const code = `Author.get(1).growOlder()\n${inTransaction("new Author(name: 'x').save(); Author.count()")}`;
  expect(play(code, '2.5').notes).toEqual([]);
});

test('the report lists each note on its request', () => {
  const { trace, notes } = play("Author.get(1).name = 'x'");
  expect(reportOf(trace, notes).requests[0].notes).toEqual([
    {
      kind: 'change-not-written',
      message: expect.stringContaining('name of Author 1'),
      file: CONTROLLER,
      line: 2,
    },
  ]);
});

test('no lesson’s solution raises a note', () => {
  const raised = readCourse('lessons').flatMap(({ lesson: { slug, project, solution, grails } }) =>
    runtime
      .run({ files: { ...project.files, ...solution } }, { grails })
      .notes.map(({ at, message }) => `${slug}: ${at.file}:${at.line}: ${plainText(message)}`),
  );
  expect(raised).toEqual([]);
});
