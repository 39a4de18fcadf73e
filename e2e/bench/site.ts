import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { chromium, type Browser, type Page } from '@playwright/test';
import { chromiumLaunchOptions } from '../../scripts/chromium.ts';
import { serveCourse } from '../../src/site/build/serve-site.ts';

/** Serves on a free loopback port, for as long as `work` takes. */
export async function withServer(
  listener: RequestListener,
  work: (url: string) => Promise<void>,
): Promise<void> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  try {
    await work(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  } finally {
    server.close();
  }
}

/** The production build, and a browser to open it in. */
export async function withSite(work: (url: string, browser: Browser) => Promise<void>): Promise<void> {
  await withServer(await serveCourse(), async (url) => {
    const browser = await chromium.launch(chromiumLaunchOptions());
    await work(url, browser).finally(() => browser.close());
  });
}

/** With nothing cached, and no service worker that would download the course meanwhile. */
export async function newPage(browser: Browser): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
  page.setDefaultTimeout(120_000);
  return page;
}
