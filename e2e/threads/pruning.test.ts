import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { identityOf } from '../../runtime/trace/threads/search/outcomes.ts';
import { searchAll } from '../../runtime/trace/threads/search/search.ts';
import { openNodeRuntime } from '../../src/cli/open-runtime.ts';
import { shopWith } from './shop.ts';

const runtime = await openNodeRuntime();
afterAll(() => runtime.close());

/** What is in one family can get in each other's way. */
const FAMILIES = [
  [
    'Seat.get(1).sold++',
    'Seat.get(2).sold++',
    'Seat.lock(1).sold++',
    'Seat.lock(2).sold',
    'Seat.get(1).sold',
    'Seat.countBySold(0)',
  ],
  [
    'Seat.count()',
    "Seat.executeUpdate('update Seat set sold = sold + 1 where id = 1')",
    "Seat.executeUpdate('update Seat set sold = 5 where sold = 0')",
    "Seat.executeUpdate('delete Seat where id = 2')",
    "new Seat(code: 'C').save(validate: false).id",
    'Seat.list()*.code',
  ],
  [
    'count++',
    'count',
    '++total',
    "(log << 'x').size()",
    'log.size()',
    '{ -> synchronized (left) { count++ } }()',
    'Thread.start { count = 7 }.name',
  ],
  [
    'tickets.incrementAndGet()',
    'tickets.get()',
    "cache.putIfAbsent('k', Thread.currentThread().name)",
    'cache.size()',
    '(door.tryLock() ? { door.unlock(); 1 }() : 0)',
    '{ -> door.lock(); door.unlock() }()',
  ],
  [
    'latch.countDown()',
    'latch.await(1, TimeUnit.SECONDS)',
    'sleep(10)',
    'sleep(2000)',
    'count++',
    'grails.async.Promises.task { tickets.incrementAndGet() }.get()',
  ],
];
const SCALE = Number(process.env.FUZZ_SCALE ?? 1);
const MOST_UNPRUNED_RUNS = 130 * SCALE;

function search(bodies, options) {
  const project = shopWith(...bodies);
  const report = searchAll((order) => runtime.run(project, { order, isSearching: true }).trace, options);
  expect(report.faults).toEqual([]);
  return {
    ...report,
    found: report.outcomes.map((outcome) => `${outcome.serial} ${identityOf(outcome)}`).sort(),
  };
}

const programOf = (deeds) => {
  const body = (maxLength) =>
    fc
      .array(fc.constantFrom(...deeds), { minLength: 1, maxLength })
      .map((chosen) => `[${chosen.join(', ')}]`);
  return fc.tuple(body(1), body(2));
};
const programs = FAMILIES.flatMap((deeds) =>
  fc.sample(programOf(deeds), { seed: Number(process.env.FUZZ_SEED ?? 7), numRuns: 3 * SCALE }),
);

test(
  'on small programs, the search finds the outcomes of trying every order',
  { timeout: 240_000 * SCALE ** 2 },
  () => {
    const compared = programs.flatMap((bodies) => {
      const every = search(bodies, { prunes: false, mostRuns: MOST_UNPRUNED_RUNS });
      const pruned = search(bodies);
      if (every.complete) expect.soft(pruned.found, bodies.join(' | ')).toEqual(every.found);
      else expect.soft(pruned.found, bodies.join(' | ')).toEqual(expect.arrayContaining(every.found));
      return every.complete ? [{ saved: every.orders - pruned.orders, outcomes: every.outcomes.length }] : [];
    });
    expect(compared.length).toBeGreaterThan(programs.length / 2);
    expect(compared.filter(({ outcomes }) => outcomes > 1).length).toBeGreaterThan(2);
    expect(compared.every(({ saved }) => saved > 0)).toBe(true);
  },
);
