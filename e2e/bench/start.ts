// From a first visit until the runtime is ready, against the start of PGlite as it comes, in Chromium.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import sirv from 'sirv';
import { judged, median, milliseconds, printRow, times } from './figures.ts';
import { newPage, withServer, withSite } from './site.ts';

const MOST_RATIO = 0.35;
const ROUNDS = 7;
/** A new window keeps Chromium busy with its own controls, which is no part of either start. */
const NEW_WINDOW_MS = 1500;
const PGLITE = dirname(createRequire(import.meta.url).resolve('@electric-sql/pglite'));
const STOCK_WORKER = `import { PGlite } from './index.js';
  await (await PGlite.create()).query('select 1');
  postMessage('ready');`;

const servePackage = sirv(PGLITE);

function serveStock(request: IncomingMessage, response: ServerResponse): void {
  if (request.url === '/') response.writeHead(200, { 'Content-Type': 'text/html' }).end();
  else if (request.url === '/stock-worker.js')
    response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(STOCK_WORKER);
  else servePackage(request, response);
}

async function timeStock(page: Page, site: string): Promise<number> {
  await page.goto(site);
  return page.evaluate(async () => {
    await new Promise((ready) => (new Worker('stock-worker.js', { type: 'module' }).onmessage = ready));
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
  async function onFirstVisit(time: typeof timeOwn, url: string): Promise<number> {
    const page = await newPage(browser);
    await setTimeout(NEW_WINDOW_MS);
    return time(page, url).finally(() => page.close());
  }

  const owns: number[] = [];
  const stocks: number[] = [];
  await withServer(serveStock, async (stockSite) => {
    while (owns.length < ROUNDS) {
      owns.push(await onFirstVisit(timeOwn, site));
      stocks.push(await onFirstVisit(timeStock, stockSite));
    }
  });
  const [own, stock] = [median(owns), median(stocks)];
  printRow('', 'Flushpoint', 'Stock PGlite', 'Ratio');
  printRow(
    'Runtime ready, first visit',
    milliseconds(own),
    milliseconds(stock),
    judged(times(own / stock), own / stock <= MOST_RATIO),
  );
});
