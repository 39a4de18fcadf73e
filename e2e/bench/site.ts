import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { chromium, type Browser, type Page } from '@playwright/test';
import { chromiumLaunchOptions } from '../../scripts/chromium.ts';
import { serveCourse } from '../../src/site/build/serve-site.ts';

/** Serves the production build on a free loopback port, for as long as `work` takes. */
export async function withSite(work: (url: string, browser: Browser) => Promise<void>): Promise<void> {
  const server = createServer(await serveCourse()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await chromium.launch(chromiumLaunchOptions());
  try {
    await work(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`, browser);
  } finally {
    await browser.close();
    server.close();
  }
}

/** With nothing cached, and no service worker that would download the course meanwhile. */
export async function newPage(browser: Browser): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
  page.setDefaultTimeout(120_000);
  return page;
}
