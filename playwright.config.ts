import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions } from './scripts/chromium.ts';

const PORT = process.env.TEST_PORT ?? '4183';
/** The site has to work under any path of a host, so the tests never serve it from the root. */
const BASE = '/courses/grails/';
const baseURL = `http://127.0.0.1:${PORT}${BASE}`;

export default defineConfig({
  testDir: 'e2e/browser',
  // Each page starts a Postgres of its own, which takes seconds on a busy machine.
  timeout: 180_000,
  expect: { timeout: 45_000 },
  workers: 2,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // A test that routes requests would not see those of a service worker.
  use: {
    baseURL,
    serviceWorkers: 'block',
    actionTimeout: 60_000,
    viewport: { width: 1440, height: 900 },
    launchOptions: chromiumLaunchOptions(),
  },
  webServer: { command: `tsx scripts/serve.ts --port ${PORT} --base ${BASE}`, url: baseURL },
});
