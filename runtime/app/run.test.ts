import { afterAll, describe, expect, test } from 'vitest';
import { openNodeRuntime } from '../../src/cli/open-runtime.ts';

const runtime = await openNodeRuntime();
afterAll(() => runtime.close());

const CONTROLLER = 'grails-app/controllers/BookController.groovy';
const VIEW = 'grails-app/views/book/save.gsp';
const BOOK = 'class Book { String title; Integer pages; Date published }';

/** The action's body is on line 3 of the controller. */
function play(body, { parameters = '', form = '', files = {} } = {}) {
  return runtime.run({
    files: {
      'grails-app/domain/Book.groovy': BOOK,
      [CONTROLLER]: `class BookController {\n  def save(${parameters}) {\n    ${body}\n  }\n}`,
      'requests.http': `POST /book/save\nContent-Type: application/x-www-form-urlencoded\n\n${form}`,
      ...files,
    },
  }).trace;
}

const eventsOf = (trace, kind) => trace.events.filter((event) => event.kind === kind);
const bindOf = (trace, name) => eventsOf(trace, 'bind').find(({ parameter }) => parameter === name);

describe('the trace of a binding', () => {
  const trace = play("bindData(new Book(), params, [exclude: ['published']]); render 'ok'", {
    form: 'title=+Dune+&pages=many&published=2020-01-31&colour=red',
  });

  test('tells each step between the raw value and the result, on the line that binds', () => {
    expect(bindOf(trace, 'title')).toMatchObject({
      raw: { text: ' Dune ' },
      steps: ['trim'],
      outcome: 'bound',
      value: { text: 'Dune' },
      at: { file: CONTROLLER, line: 3 },
    });
  });

  test('tells why a parameter failed or was skipped', () => {
    expect(bindOf(trace, 'pages')).toMatchObject({ outcome: 'failed', code: 'typeMismatch' });
    expect(bindOf(trace, 'published')).toMatchObject({ outcome: 'skipped', steps: ['on the exclude list'] });
    expect(bindOf(trace, 'colour')).toMatchObject({ outcome: 'skipped', steps: ['no such property'] });
  });

  test('tells each date format that was tried', () => {
    const { steps } = bindOf(
      play("new Book(params); render 'ok'", { form: 'published=2020-01-31' }),
      'published',
    );
    expect(steps[0]).toBe('format yyyy-MM-dd HH:mm:ss.S does not fit');
    expect(steps.at(-1)).toBe('format yyyy-MM-dd fits');
  });

  test("names the failed parameter as the cause of a command's error", () => {
    const files = { 'grails-app/controllers/Order.groovy': 'class Order { Integer copies }' };
    const bound = play("render 'ok'", { parameters: 'Order order', form: 'copies=x', files });
    expect(eventsOf(bound, 'validate')).toMatchObject([
      { causes: [bindOf(bound, 'copies').id], at: { line: 2 } },
    ]);
  });
});

test('names that JavaScript objects have are ordinary parameters', () => {
  const trace = play(
    "new Book(params); render([params.constructor, params.__proto__, params.prototype.a, params.toString].join(' '))",
    {
      form: 'constructor=1&__proto__=2&prototype.a=3',
    },
  );
  expect(eventsOf(trace, 'response')).toMatchObject([{ status: 200, body: '1 2 3 null' }]);
});

test('the same project gives the same trace, tokens and all', () => {
  const files = { [VIEW]: '<g:form useToken="true">${session.id}</g:form>' };
  expect(play('[:]', { files })).toEqual(play('[:]', { files }));
});

test('an asset tag draws nothing and says so', () => {
  const trace = play('[:]', { files: { [VIEW]: '[<asset:image src="logo.png"/>]' } });
  expect(eventsOf(trace, 'response')[0].body).toBe('[]');
  expect(eventsOf(trace, 'log')).toMatchObject([
    { text: expect.stringContaining('logo.png'), at: { file: VIEW } },
  ]);
});

test.each([
  ['a method', 'request.startAsync()', {}, CONTROLLER, 3],
  ['an argument key', "render(view: 'save', plugin: 'shop')", {}, CONTROLLER, 3],
  ['a tag', '[:]', { [VIEW]: '\n<g:timeZoneSelect name="zone"/>' }, VIEW, 2],
  [
    'a setting',
    '[:]',
    { 'grails-app/conf/application.yml': '\ngrails.cors.enabled: true' },
    'grails-app/conf/application.yml',
    2,
  ],
  [
    'an artefact',
    '[:]',
    { 'grails-app/jobs/MailJob.groovy': 'class MailJob {}' },
    'grails-app/jobs/MailJob.groovy',
    1,
  ],
])('%s that only real Grails has stops the run at its line', (_, body, files, file, line) => {
  expect(play(body, { files }).faults).toMatchObject([{ kind: 'unsupported', at: { file, line } }]);
});

test('a syntax error in a page names the line of the page', () => {
  const trace = play('[:]', { files: { [VIEW]: '<h1>Book</h1>\n<p>${1 +* 2}</p>' } });
  expect(trace.faults).toMatchObject([{ kind: 'compile', at: { file: VIEW, line: 2 } }]);
});

test('an action that forwards to itself comes to an end', () => {
  expect(play("forward action: 'save'").faults).toMatchObject([{ at: { file: CONTROLLER, line: 3 } }]);
});

// The statuses are those of Grails 7.0.13. The recorder cannot keep them, since Tomcat answers before its tap.
test.each([
  ['%zz', 400],
  ['a%2', 400],
  ['a%2Fb', 400],
  ['a%5Cb', 400],
  ['a%00b', 400],
  ['a%E9b', 400],
  ['100%25', 200],
])('a path that ends in %s gets status %i', (id, status) => {
  const trace = play("render 'ok'", { files: { 'requests.http': `GET /book/save/${id}` } });
  expect(eventsOf(trace, 'response')).toMatchObject([{ status }]);
});

test('a JSON body that is nested without end stops the run at its request', () => {
  const requests = `POST /book/save\nContent-Type: application/json\n\n${'['.repeat(20_000)}`;
  const { faults } = play("render 'ok'", { parameters: 'Book book', files: { 'requests.http': requests } });
  expect(faults).toMatchObject([{ kind: 'limit', at: { file: 'requests.http' } }]);
});
