import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import fc from 'fast-check';
import { readCourse } from '../../src/course/read-course.ts';
import { PATIENCE_MS } from '../../src/run/runner.ts';
import { NO_WORK, workKey } from '../../src/storage/work.ts';
import { BANK, CONTROLLER, controllerWith, SERVICE, serviceWith } from './bank.ts';
import { test, WorkbenchPage } from './workbench-page.ts';

const KEY = workKey('playground/');
const storedEdits = (page) => page.evaluate((key) => JSON.parse(localStorage.getItem(key))?.edits, KEY);

test('a worker that dies in a run, a full store and a storm of edits lose nothing', async ({
  page,
  workbench,
}) => {
  // Playwright's own clock would break Monaco.
  await page.addInitScript((patience) => {
    const wait = setTimeout;
    window.setTimeout = (then, delay, ...rest) => {
      if (delay !== patience || !window.hurriesNextRun) return wait(then, delay, ...rest);
      window.hurriesNextRun = false;
      return wait(then, 2000);
    };
  }, PATIENCE_MS);
  await workbench.open('playground/');

  await test.step('the run is played again on a new worker', async () => {
    const worker = page.workers().find((each) => !each.url().includes('editor.worker'));
    // Postgres asks for the time as soon as a run reaches it.
    await worker.evaluate(() => {
      const { now } = Date;
      Date.now = () => {
        self.close();
        MessagePort.prototype.postMessage = () => undefined;
        return now();
      };
    });
    await page.evaluate(() => (window.hurriesNextRun = true));
    await Promise.all([
      worker.waitForEvent('close'),
      workbench.write(SERVICE, serviceWith('payer.balance -= 1')),
    ]);
    await expect(workbench.step('balance = 99.00')).toBeAttached();
    await expect(workbench.fault).toBeHidden();
  });

  await test.step('an edit that found no room is stored once there is some', async () => {
    await page.evaluate(() => {
      for (let size = 1 << 22, count = 0; size >= 1; count++) {
        try {
          localStorage.setItem(`filler ${count}`, 'x'.repeat(size));
        } catch {
          size >>= 1;
        }
      }
    });
    const text = controllerWith("render 'while it was full'");
    await workbench.edit(CONTROLLER, text);
    await expect(page.getByText('storage is full')).toBeVisible();
    await page.evaluate(() => localStorage.removeItem('filler 0'));
    await expect(page.getByText('storage is full')).toBeHidden();
    expect((await storedEdits(page))[CONTROLLER]).toBe(text);
  });

  await test.step('at 20 keys a second, the last text is the one that is stored and drawn', async () => {
    const digits = '1234567890'.repeat(4);
    await workbench.write(
      CONTROLLER,
      "package bank\nclass AccountController { def transfer() { render '' } }",
    );
    for (let count = 0; count < "' } }".length; count++) await page.keyboard.press('ArrowLeft');
    await page.keyboard.type(digits, { delay: 50 });
    await expect(workbench.output).toContainText(digits);
    expect((await storedEdits(page))[CONTROLLER]).toContain(`'${digits}'`);
  });
});

test('when each download fails once, the page recovers by itself', async ({ page }) => {
  // The fixture would count the failed downloads as errors.
  const workbench = new WorkbenchPage(page);
  const failed = new Set();
  await page.route(/assets\/(?!.*\.(woff2|ttf)$|editor\.worker)/, (route) => {
    const url = route.request().url();
    if (failed.has(url)) return route.continue();
    failed.add(url);
    return route.abort();
  });
  await page.goto('playground/');
  await expect(async () => {
    await expect(workbench.editor.locator('.monaco-editor')).toBeVisible({ timeout: 1000 });
    await expect(page.locator('[data-run-phase="idle"]')).toBeVisible({ timeout: 1000 });
    // A part that loads late makes the page reload once more, which may fall before the paste.
    await workbench.edit(SERVICE, serviceWith('payer.balance -= 1'));
    await expect(workbench.step('balance = 99.00')).toBeAttached({ timeout: 5000 });
  }).toPass();
  for (const name of ['workbench-', '.wasm', 'worker-', 'MonacoEditor'])
    expect([...failed].join()).toContain(name);
});

test.describe('far from the build’s time zone and locale', () => {
  test.use({ timezoneId: 'Pacific/Chatham', locale: 'tr-TR', hasTouch: true });

  const SABOTAGE = [
    "String.metaClass.toUpperCase = { -> 'X' }; Integer.metaClass.plus = { 0 }; Object.metaClass.toString = { -> 'X' }",
    'List.metaClass.collect = { [] }; BigDecimal.metaClass.minus = { 0 }',
    "TimeZone.default = TimeZone.getTimeZone('Asia/Tokyo')",
    'Locale.default = Locale.GERMANY',
    "grailsApplication.config.put('grails.gorm.failOnError', true)",
    ...[
      'create table book (x int)',
      'alter sequence hibernate_sequence restart with 900',
      "set timezone = 'Asia/Tokyo'",
      'set search_path = nowhere',
    ].map((sql) => `new groovy.sql.Sql(dataSource).execute("${sql}")`),
  ];
  const SABOTEUR = {
    ...BANK,
    [CONTROLLER]: `class AccountController { def dataSource\n${SABOTAGE.map((code, number) => `def a${number}() { ${code}; render 'ok' }`).join('\n')} }`,
    'requests.http': SABOTAGE.map((_, number) => `###\nGET /account/a${number}\n`).join(''),
  };

  test('one worker gives the traces of the build, in any order and after any project', async ({
    page,
    workbench,
  }) => {
    await page.addInitScript(() => {
      const { addEventListener } = MessagePort.prototype;
      MessagePort.prototype.addEventListener = function (...args) {
        addEventListener.call(
          this,
          'message',
          ({ data }) => data.value?.trace && window.onTrace?.(data.value.trace),
        );
        addEventListener.apply(this, args);
      };
    });
    await page.goto('playground/');
    await workbench.settle();
    const traceOf = (files, grails) => {
      const edits = { ...Object.fromEntries(Object.keys(BANK).map((path) => [path, null])), ...files };
      return page.evaluate(
        ([key, work]) =>
          new Promise((resolve) => {
            window.onTrace = (trace) => resolve(JSON.stringify(trace));
            localStorage.setItem(key, work);
            dispatchEvent(new StorageEvent('storage', { key }));
          }),
        [KEY, JSON.stringify({ ...NO_WORK, edits, grails })],
      );
    };

    const { lessons } = JSON.parse(await page.locator('#page-data').textContent());
    const seed = Date.now() % 1e6;
    const [shuffled] = fc.sample(fc.shuffledSubarray(lessons, { minLength: lessons.length }), {
      seed,
      numRuns: 1,
    });
    const traces = new Map();
    for (const [position, { slug, grails, urls }] of shuffled.entries()) {
      if (position % 20 === 1) await traceOf(SABOTEUR, '7');
      const { project, recorded } = JSON.parse(readFileSync(`dist/${urls[grails]}`, 'utf8'));
      traces.set(slug, JSON.parse(await traceOf(project.files, grails)));
      expect.soft(traces.get(slug), `${slug}, with the seed ${seed}`).toEqual(recorded.trace);
    }

    // The last has had every other lesson before it. Here it has a process to itself.
    const { slug, grails } = shuffled.at(-1);
    const { folder } = readCourse('lessons').find(({ lesson }) => lesson.slug === slug);
    const command = ['dist/cli/flushpoint.js', 'run', `${folder}/app`, '--trace', '--grails', grails];
    const env = { ...process.env, TZ: 'America/St_Johns', LC_ALL: 'ar_EG.UTF-8' };
    expect(JSON.parse(execFileSync('node', command, { env, encoding: 'utf8', maxBuffer: 1e8 }))).toEqual(
      traces.get(slug),
    );
  });
});
