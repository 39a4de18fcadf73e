// From a first visit until the runtime is ready, against the start of PGlite as it comes, in Chromium.
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Page } from '@playwright/test';
import { judged, median, milliseconds, printRow, times } from './figures.ts';
import { newPage, withSite } from './site.ts';

const MOST_RATIO = 0.35;
const ROUNDS = 3;
const PGLITE = dirname(createRequire(import.meta.url).resolve('@electric-sql/pglite'));
const STOCK_WORKER = `import { PGlite } from './index.js';
  await (await PGlite.create()).query('select 1');
  postMessage('ready');`;

async function timeStock(page: Page, site: string): Promise<number> {
  await page.context().route(`${site}stock/*`, (route) => {
    const name = route.request().url().split('/').at(-1) ?? '';
    if (name === 'worker.js') return route.fulfill({ body: STOCK_WORKER, contentType: 'text/javascript' });
    return route.fulfill(
      name === 'page' ? { body: '', contentType: 'text/html' } : { path: join(PGLITE, name) },
    );
  });
  await page.goto(`${site}stock/page`);
  return page.evaluate(async () => {
    await new Promise((ready) => (new Worker('worker.js', { type: 'module' }).onmessage = ready));
    return performance.now();
  });
}

async function timeOwn(page: Page, site: string): Promise<number> {
  await page.goto(`${site}lessons/saved-without-save/`, { waitUntil: 'commit' });
  const ready = await page.waitForFunction(
    () => document.querySelector('[data-run-phase="running"], [data-run-phase="idle"]') && performance.now(),
    undefined,
    { polling: 10 },
  );
  return Number(await ready.jsonValue());
}

await withSite(async (site, browser) => {
  const medians: number[] = [];
  for (const time of [timeOwn, timeStock]) {
    const found: number[] = [];
    while (found.length < ROUNDS) {
      const page = await newPage(browser);
      found.push(await time(page, site));
      await page.close();
    }
    medians.push(median(found));
  }
  const [own = NaN, stock = NaN] = medians;
  printRow('', 'Flushpoint', 'Stock PGlite', 'Ratio');
  printRow(
    'Runtime ready, first visit',
    milliseconds(own),
    milliseconds(stock),
    judged(times(own / stock), own / stock <= MOST_RATIO),
  );
});
