import { afterAll, describe, expect, test } from 'vitest';
import { reportOf } from '../../runtime/trace/report.ts';
import { withOrder } from '../../runtime/trace/threads/order-text.ts';
import { searchAll } from '../../runtime/trace/threads/search/search.ts';
import { verdictOf } from '../../runtime/trace/threads/search/verdict.ts';
import { openNodeRuntime } from '../../src/cli/open-runtime.ts';
import { SERVICE, shopWith } from './shop.ts';

const runtime = await openNodeRuntime();
afterAll(() => runtime.close());

const SELL = '++Seat.get(1).sold';
const LOCK_AND_SELL = '++Seat.lock(1).sold';

const search = (project, options) =>
  searchAll((order) => runtime.run(project, { order, isSearching: true }).trace, options);
const statuses = ({ responses }) => responses.map(({ status }) => status).join(' ');
const rewritten = ({ files }, rewrite) => ({
  files: { ...files, 'requests.http': rewrite(files['requests.http']) },
});
const lastStep = (trace) => trace.events.at(-1).step;

describe('the search', () => {
  test('marks the outcomes that only overlapping gives', () => {
    const { complete, outcomes } = search(shopWith(SELL, SELL));
    expect(complete).toBe(true);
    expect(outcomes.map((outcome) => `${statuses(outcome)} ${outcome.serial}`).sort()).toEqual([
      '200 200 true',
      '200 200 true',
      '200 500 false',
      '500 200 false',
    ]);
  });

  test('finds none of those when the row is locked', () => {
    expect(search(shopWith(LOCK_AND_SELL, LOCK_AND_SELL)).outcomes.every(({ serial }) => serial)).toBe(true);
  });

  test('gives orders that replay from `requests.http`', () => {
    const project = shopWith(SELL, SELL, 'count++');
    for (const outcome of search(project).outcomes) {
      const { requests } = reportOf(
        runtime.run(rewritten(project, (text) => withOrder(text, outcome.order))).trace,
      );
      expect(requests.map(({ status, body }) => [status, body])).toEqual(
        outcome.responses.map(({ status, body }) => [status, body]),
      );
    }
  });

  test('tries one order when the requests share nothing', () => {
    expect(search(shopWith(SELL, 'Seat.get(2).sold'))).toMatchObject({ complete: true, orders: 1 });
  });

  test('finds a deadlock of rows, and one of monitors', () => {
    const rows = search(shopWith('Seat.lock(1); Seat.lock(2); 1', 'Seat.lock(2); Seat.lock(1); 1'));
    expect(
      rows.outcomes
        .filter(({ serial }) => !serial)
        .map(statuses)
        .sort(),
    ).toEqual(['200 500', '500 200']);
    const monitors = search(
      shopWith(
        'synchronized (left) { synchronized (right) { 1 } }',
        'synchronized (right) { synchronized (left) { 1 } }',
      ),
    );
    expect(monitors).toMatchObject({
      complete: true,
      outcomes: [{ stopped: null }, { stopped: expect.stringContaining('hang for ever') }],
    });
  });

  test('says when it stops at its limit, and does not call the code safe', () => {
    const report = search(shopWith(LOCK_AND_SELL, LOCK_AND_SELL, LOCK_AND_SELL), { mostRuns: 3 });
    expect(report.complete).toBe(false);
    expect(verdictOf(report)).toMatch(
      /before it had tried them all\. An order that it has not tried may still go wrong/,
    );
  });
});

describe('a check in every order', () => {
  const checks = {
    path: 'check.groovy',
    text: "checkEveryOrder('Both count') { assert rows('seat').find { it.id == '1' }.sold == '2' : 'One is lost' }",
  };
  const serial = Array(9).fill('1');

  test('fails with an order that breaks it, although it holds in the one that ran', () => {
    const project = shopWith(SELL, SELL);
    const [result] = runtime.run(project, { checks, order: serial }).checks;
    expect(result).toMatchObject({ passed: false, message: 'One is lost.' });
    const { tables } = reportOf(runtime.run(project, { order: result.order }).trace);
    expect(tables.seat.find(({ id }) => id === '1').sold).toBe('1');
  });

  test('passes when no order breaks it', () => {
    expect(runtime.run(shopWith(LOCK_AND_SELL, LOCK_AND_SELL), { checks }).checks).toMatchObject([
      { passed: true },
    ]);
  });
});

describe('bad input', () => {
  test('threads that wait for each other for ever end with who waits for what', () => {
    const { trace } = runtime.run(
      shopWith('synchronized (left) { Seat.lock(1) }', 'Seat.lock(1); synchronized (left) { 1 }'),
    );
    expect(trace.faults).toMatchObject([
      {
        kind: 'limit',
        message: expect.stringMatching(/request 1 waits for row 1 of seat, which request 2 holds/),
        at: { file: SERVICE },
      },
    ]);
    expect(lastStep(trace)).toMatchObject({
      is: 'stuck',
      isForEver: true,
      edges: [{ obstacle: { kind: 'row' } }, { obstacle: { kind: 'monitor' } }],
    });
  });

  test.each(['while (true) {}', 'while (true) { sleep(5) }', 'while (count == 0) {}'])(
    'a task that does `%s` is stopped, with who waits for it',
    (loop) => {
      const { trace } = runtime.run(shopWith(`grails.async.Promises.task { ${loop} }.get()`));
      expect(trace.faults).toMatchObject([{ kind: 'limit', at: { file: SERVICE, line: 10 } }]);
      expect(lastStep(trace)).toMatchObject({ is: 'stuck', edges: [{ thread: 1 }] });
    },
  );

  test.each([
    'Seat.withNewTransaction([isolationLevel: 8]) { Seat.count() }',
    "Seat.withSession { it.createSQLQuery('set transaction isolation level serializable').executeUpdate() }",
  ])('another isolation level is not supported: %s', (body) => {
    expect(runtime.run(shopWith(body)).trace.faults).toMatchObject([
      { kind: 'unsupported', message: expect.stringMatching(/isolation|READ COMMITTED/), at: { line: 10 } },
    ]);
  });

  test('a fifth request at once, and an order that is none, name their lines', () => {
    expect(runtime.run(shopWith('1', '2', '3', '4', '5')).trace.faults).toMatchObject([
      { kind: 'compile', at: { file: 'requests.http', line: 17 } },
    ]);
    const garbled = rewritten(shopWith('1', '2'), (text) => `# @order first\n${text}`);
    expect(runtime.run(garbled).trace.faults).toMatchObject([
      { kind: 'compile', at: { file: 'requests.http', line: 1 } },
    ]);
  });
});

test('each concurrent request has its own cookie jar, unless it names one', () => {
  const files = {
    'grails-app/controllers/WhoController.groovy':
      "class WhoController { def set() { session.name = 'Ann'; render 'ok' }\n def get() { render \"${session.name}\" } }",
    'requests.http':
      '###\nGET /who/set\n\n###\nGET /who/get\n\n###\n# @concurrent\nGET /who/get\n\n###\n# @concurrent\n# @jar main\nGET /who/get\n',
  };
  expect(reportOf(runtime.run({ files }).trace).requests.map(({ body }) => body)).toEqual([
    'ok',
    'Ann',
    'null',
    'Ann',
  ]);
});

test('a thread that waits for a scheduled job is no hang', () => {
  const { files } = shopWith("grailsApplication.mainContext.getBean('feedService').queue.take()");
  const feed = `@org.springframework.scheduling.annotation.EnableScheduling class FeedService {
    final queue = new java.util.concurrent.LinkedBlockingQueue()
    @org.springframework.scheduling.annotation.Scheduled(initialDelay = 5000L, fixedDelay = 5000L)
    void feed() { queue << 'fed' }
  }`;
  const service = files[SERVICE].replace('int count;', 'def grailsApplication; int count;');
  const { trace } = runtime.run({
    files: { ...files, [SERVICE]: service, 'grails-app/services/FeedService.groovy': feed },
  });
  expect(reportOf(trace)).toMatchObject({ faults: [], requests: [{ body: 'fed' }] });
});
