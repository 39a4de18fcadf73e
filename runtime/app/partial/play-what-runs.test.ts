import { afterAll, expect, test } from 'vitest';
import { openNodeRuntime } from '../../../src/cli/open-runtime.ts';
import { reportOf } from '../../trace/report.ts';

const runtime = await openNodeRuntime();
afterAll(() => runtime.close());

const SHOP = 'grails-app/controllers/shop/ShopController.groovy';

/** Plays `/shop/safe`, then `url`, then `/shop/safe` again. `action` is the body of `/shop/risky`. */
function play(files, action, { url = '/shop/risky', imports = '' } = {}) {
  const project = {
    'grails-app/domain/shop/Book.groovy': 'package shop\nclass Book { String title }',
    [SHOP]: `package shop; ${imports}
class ShopController {
  def mailService
  def safe() { render "books: \${Book.count()}" }
  def risky() { ${action}; render 'done' }
}`,
    'requests.http': `### before\nGET /shop/safe\n### risky\nGET ${url}\n### after\nGET /shop/safe`,
    ...files,
  };
  return reportOf(runtime.run({ files: project }).trace);
}

const NOT_BUILT = 'import grails.plugin.springsecurity.annotation.Secured\n@Secured("ROLE_ADMIN")';
const mailService = {
  'grails-app/services/shop/MailService.groovy': `package shop\n${NOT_BUILT}\nclass MailService { static final int MOST = 3; def send() {} }`,
};

test.each([
  [
    'a call',
    {},
    "Book.withTransaction { new Book(title: 'x').save() }; new File('x').text",
    {},
    'ShopController',
  ],
  ['a service', mailService, 'mailService.send()', {}, 'MailService'],
  ['a constant of a service', mailService, 'MailService.MOST', {}, 'MailService'],
  [
    'a controller',
    {
      'grails-app/controllers/shop/AdminController.groovy': `package shop\n${NOT_BUILT}\nclass AdminController { def list() {} }`,
    },
    '',
    { url: '/admin/list' },
    'AdminController',
  ],
  [
    'a tag library',
    {
      'grails-app/taglib/shop/PriceTagLib.groovy': `package shop\n${NOT_BUILT}\nclass PriceTagLib { static namespace = 'shop'; def price = { attrs -> } }`,
      'grails-app/views/shop/tag.gsp': '<shop:price/>',
    },
    "render view: 'tag'; return",
    {},
    'PriceTagLib',
  ],
  [
    'a domain class, with one that refers to it',
    {
      'grails-app/domain/shop/Shelf.groovy': 'package shop\nclass Shelf { java.awt.Color colour }',
      'grails-app/domain/shop/Room.groovy': 'package shop\nclass Room { static hasMany = [shelves: Shelf] }',
    },
    'Room.count()',
    {},
    'ShopController',
  ],
  [
    'a class in Java',
    { 'src/main/java/shop/Tax.java': 'package shop;\npublic class Tax {}' },
    'Tax.rate()',
    {},
    'ShopController',
  ],
  ['a library', {}, 'new CSVReader()', { imports: 'import au.com.opencsv.CSVReader' }, 'ShopController'],
  [
    'a service that was left out',
    { 'unsupported/grails-app/services/shop/MailService.groovy': 'package shop\nclass MailService { ) }' },
    'mailService.send()',
    {},
    'MailService',
  ],
])('%s that cannot run stops only the request that reaches it', (_what, files, action, options, place) => {
  const { requests, faults } = play(files, action, options);
  expect(requests.map(({ name, body }) => [name, body])).toEqual([
    ['before', 'books: 0'],
    ['after', 'books: 0'],
  ]);
  expect(faults.every(({ kind, goesOn }) => kind === 'unsupported' && goesOn)).toBe(true);
  expect(faults.at(-1).message).toContain('had not been sent');
  expect(faults.at(-1).at.file).toContain(place);
});

test('a class that nothing reaches is still reported', () => {
  const { requests, faults } = play(mailService, '');
  expect(requests).toHaveLength(3);
  expect(faults).toMatchObject([{ message: expect.stringContaining('@Secured'), at: { line: 3 } }]);
});

test.each([
  [
    'unsupported',
    {
      'grails-app/controllers/shop/AuthInterceptor.groovy': `package shop\n${NOT_BUILT}\nclass AuthInterceptor {}`,
    },
    '',
  ],
  ['compile', {}, 'import shop.Boook'],
])('what may touch every request, or is a mistake, still ends the run: %s', (kind, files, imports) => {
  const { requests, faults } = play(files, '', { imports });
  expect([requests, faults[0].kind, faults[0].goesOn]).toEqual([[], kind, undefined]);
});
