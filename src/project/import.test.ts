import { strToU8, zipSync } from 'fflate';
import { afterAll, describe, expect, test } from 'vitest';
import { reportOf } from '../../runtime/trace/report.ts';
import { openNodeRuntime } from '../cli/open-runtime.ts';
import { readProject } from '../cli/read-project.ts';
import { decodeText } from './decode-text.ts';
import { gather, importProject } from './import-project.ts';
import { requestsText } from './offer-requests.ts';
import { placeSources } from './place-sources.ts';
import { zipEntries } from './read-zip.ts';
import { projectZip } from './write-zip.ts';

const runtime = await openNodeRuntime();
afterAll(() => runtime.close());

const BANK = readProject('src/site/starters/bank');
const zipOf = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, data]) => [path, typeof data === 'string' ? strToU8(data) : data]),
    ),
  );
const fromZip = (files) => gather(zipEntries('app.zip', zipOf(files)));
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [folder + path, text]));

describe('a file as people save it', () => {
  const TEXT = "render 'Café – 5 €'\nreturn\n";
  const utf16 = (text) => Buffer.from(text, 'utf16le');

  test.each([
    ['a byte-order mark and CRLF', Buffer.from(`\uFEFF${TEXT.replaceAll('\n', '\r\n')}`), undefined],
    ['old line ends', Buffer.from(TEXT.replaceAll('\n', '\r')), undefined],
    ['UTF-16LE', utf16(`\uFEFF${TEXT}`), undefined],
    ['UTF-16BE', utf16(`\uFEFF${TEXT}`).swap16(), undefined],
    ['UTF-16LE with no mark', utf16(TEXT), 'UTF-16LE'],
    ['UTF-16BE with no mark', utf16(TEXT).swap16(), 'UTF-16BE'],
    ['Windows-1252', Buffer.from("render 'Caf\xe9 \x96 5 \x80'\nreturn\n", 'latin1'), 'Windows-1252'],
  ])('%s', (_name, bytes, guess) => expect(decodeText(bytes)).toEqual({ text: TEXT, guess }));
});

describe('a zip', () => {
  test('with a top folder, build output and __MACOSX gives the clean project', () => {
    const { project, skipped, remarks } = fromZip({
      ...under('mes projets/café/', BANK.files),
      ...under('mes projets/café/build/stubs/', BANK.files),
      '__MACOSX/mes projets/café/grails-app/domain/bank/._Account.groovy': 'junk',
      'mes projets/café/grails-app/domain/bank/._Account.groovy': 'junk',
    });
    expect([project, skipped, remarks]).toEqual([BANK, 7, []]);
  });

  test('from Windows has backslashes, and a guessed encoding is reported', () => {
    const { project, remarks } = fromZip({ 'app\\grails-app\\views\\cafe\u0301.gsp': Uint8Array.of(0x80) });
    expect(project.files).toEqual({ 'grails-app/views/café.gsp': '€' });
    expect(remarks).toEqual([expect.stringMatching(/café\.gsp .*Windows-1252, which is a guess/)]);
  });

  test('whose extensions are in capitals gives the same project', () => {
    const shouted = Object.entries(BANK.files).map(([path, text]) => [
      path.replace(/\.\w+$/, (end) => end.toUpperCase()),
      text,
    ]);
    expect(fromZip(Object.fromEntries(shouted)).project).toEqual(BANK);
  });

  test('of several applications says which it took', () => {
    const { remarks } = fromZip({ ...under('complete/', BANK.files), 'initial/grails-app/views/a.gsp': '' });
    expect(remarks).toEqual(['There are 2 applications here. The one in complete/ was taken.']);
  });

  test.each(['../x.groovy', 'grails-app/../../x.groovy', '/etc/x', 'C:\\x', 'a\\..\\..\\x'])(
    'with %s is refused',
    (path) => {
      expect(() => fromZip({ ...BANK.files, [path]: '' })).toThrow('leads out of the project’s folder');
    },
  );

  test('that is cut off, empty of sources or too large says so', () => {
    expect(() => zipEntries('app.zip', zipOf(BANK.files).slice(0, 500))).toThrow(
      'app.zip cannot be read as a zip',
    );
    expect(() => fromZip({ 'photo.png': '' })).toThrow('no grails-app folder');
    expect(() => fromZip({ 'grails-app/views/a.gsp': new Uint8Array(20_000_001) })).toThrow(
      'more than 20 MB',
    );
    expect(() => zipEntries('app.zip', new Uint8Array(100_000_001))).toThrow('larger than 100 MB');
  });

  test('that was exported has a Gradle build, and imports back unchanged', () => {
    const project = {
      files: {
        ...BANK.files,
        'requests.http': 'POST /upload\n\n< ./uploads/photo one.png',
        'uploads/photo one.png': 'data:application/octet-stream;base64,AP8NCg==',
      },
    };
    const entries = zipEntries('export.zip', projectZip('bank', project));
    const build = entries.find(({ path }) => path === 'bank/build.gradle');
    expect(decodeText(build.read()).text).toContain('groovy-dateutil');
    expect(entries.map(({ path }) => path)).toContain('bank/grails-app/init/bank/Application.groovy');
    expect(gather(entries).project).toEqual(project);
  });
});

describe('pasted text', () => {
  const pathsOf = (...texts) => Object.keys(placeSources(texts.map((text) => ({ text }))).project.files);

  test('is cut into its classes, each with the package and the imports', () => {
    const { files } = placeSources([
      {
        text: `package shop
import grails.gorm.transactions.Transactional
class Book { String title }
/** Sells. */
@Transactional
class ShopService { }
enum Genre { POETRY }
class OrderCommand { String title }
package admin
class AdminController { }`,
      },
    ]).project;
    expect(Object.keys(files)).toEqual([
      'grails-app/domain/shop/Book.groovy',
      'grails-app/services/shop/ShopService.groovy',
      'src/main/groovy/shop/Genre.groovy',
      'src/main/groovy/shop/OrderCommand.groovy',
      'grails-app/controllers/admin/AdminController.groovy',
    ]);
    expect(files['grails-app/services/shop/ShopService.groovy']).toBe(
      'package shop\nimport grails.gorm.transactions.Transactional\n\n/** Sells. */\n@Transactional\nclass ShopService { }\n',
    );
  });

  test.each([
    ['### List\nGET /book', 'requests.http'],
    ['hibernate:\n  flush:\n    mode: AUTO', 'grails-app/conf/application.yml'],
    ['<%-- grails-app/views/book/show.gsp --%>\n<p>', 'grails-app/views/book/show.gsp'],
    ['class BookService { def broken( }', 'grails-app/services/BookService.groovy'],
    ['@Integration class BookSpec extends Specification {}', 'src/integration-test/groovy/BookSpec.groovy'],
  ])('%j goes to %s', (text, path) => expect(pathsOf(text)).toEqual([path]));

  test('that tells nothing of its place is handed back', () => {
    expect(placeSources([{ text: 'println 1' }]).unplaced).toEqual([{ text: 'println 1' }]);
  });
});

test('an import leaves out what stops the start, reports it, and offers requests that run', async () => {
  const gathered = fromZip({
    'Book.groovy': 'class Book { String title; Integer pages }',
    'Shelf.groovy': 'class Shelf { java.awt.Color colour }',
    'BookController.groovy': `class BookController {
      static allowedMethods = [add: 'POST']
      def show(Long id) { render Book.get(id).title }
      def add(Book book) { Book.withTransaction { book.save() }; render 'added' }
      private helper() {}
    }`,
    'BootStrap.groovy': "class BootStrap { def init = { new File('seed.csv').text } }",
  });
  const imported = await importProject(gathered, async (project, grails) => runtime.run(project, { grails }));
  expect(imported).toMatchObject({ domainClasses: { mapped: 1, total: 2 }, fault: undefined });
  expect(imported.unsupported.map(({ at }) => at.file).sort()).toEqual([
    'unsupported/grails-app/domain/Shelf.groovy',
    'unsupported/grails-app/init/BootStrap.groovy',
  ]);

  const files = { ...imported.project.files, 'requests.http': requestsText(imported.offers) };
  expect(reportOf(runtime.run({ files }).trace).requests.map(({ name, body }) => [name, body])).toEqual([
    ['BookController.add', 'added'],
    ['BookController.show', 'sample'],
  ]);
});
