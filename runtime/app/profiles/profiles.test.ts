import { afterAll, expect, test } from 'vitest';
import { openNodeRuntime } from '../../../src/cli/open-runtime.ts';

const runtime = await openNodeRuntime();
afterAll(() => runtime.close());

const CONTROLLER = 'grails-app/controllers/ShopController.groovy';
const SERVICE = 'grails-app/services/ShopService.groovy';

/** The action's body is on line 2 of the controller. */
function play(grails, service, body = "render 'ok'") {
  const files = {
    'grails-app/domain/Book.groovy': 'class Book { String title }',
    [CONTROLLER]: `class ShopController { def shopService\n  def index() { ${body} }\n}`,
    [SERVICE]: service,
    'requests.http': 'GET /shop/index',
  };
  return runtime.run({ files }, { grails }).trace;
}

test.each([
  ['an import', '\nimport org.springframework.context.event.EventListener\nclass ShopService {}'],
  ['a star import', 'import grails.events.*\nclass ShopService implements EventPublisher {}'],
  ['a whole name', 'class ShopService {\n  grails.config.Config config\n}'],
])('a class that 2.5 lacks does not compile there, through %s', (_, service) => {
  expect(play('7', service).faults).toEqual([]);
  expect(play('2.5', service).faults).toMatchObject([
    { kind: 'compile', message: expect.stringContaining('has no'), at: { file: SERVICE, line: 2 } },
  ]);
});

test.each([
  ['class ShopService { final int total() { 1 } }', 'render shopService.total()', CONTROLLER],
  ['class ShopService { int total }', 'render(shopService.@total = 1)', CONTROLLER],
  ['final class ShopService {}', "render 'ok'", SERVICE],
  ['class ShopService {}', "render grailsApplication.config.getProperty('a.b', 'c')", CONTROLLER],
  ['class ShopService {}', 'render Book.constrainedProperties.size()', CONTROLLER],
])('%s with %s runs on 7, and is refused on 2.5', (service, body, file) => {
  expect(play('7', service, body).faults).toEqual([]);
  expect(play('2.5', service, body).faults).toMatchObject([{ kind: 'unsupported', at: { file } }]);
});

test('a read that meets the empty field of a proxy says so at its line', () => {
  const { events } = play('2.5', 'class ShopService { final List sent = [] }', 'render "$shopService.sent"');
  expect(events.filter(({ kind }) => kind === 'log')).toMatchObject([
    { level: 'warn', text: expect.stringContaining('`sent`'), at: { file: CONTROLLER, line: 2 } },
  ]);
});

test.each([
  '[1].each(x -> x)',
  'def r = 1 !in [1]',
  'def r = 1 !instanceof String',
  'def a; a ?= 1',
  'def r = 1 === 1',
  'def r = String::valueOf',
  'def a = [1]; def r = a?[0]',
  'do { } while (false)',
  'def r = switch (1) { case 1 -> 2 }',
  'def r = 1<..3',
  'def r = new int[] {1}',
  'var a = 1',
])('%s is too new for the Groovy of 2.5', (code) => {
  const faults = (grails) => play(grails, 'class ShopService {}', `${code}; render 'ok'`).faults;
  expect(faults('7')).toEqual([]);
  expect(faults('2.5')[0]).toMatchObject({ kind: 'compile', at: { file: CONTROLLER, line: 2 } });
});
