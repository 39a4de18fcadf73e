// The package as a user gets it: packed, and installed in a folder outside the checkout.

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import os from 'node:os';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import sirv from 'sirv';
import { WorkbenchPage } from './workbench-page.ts';

const SERVICE = 'grails-app/services/library/ShelfService.groovy';

let home;
const servers = [];

const inHome = (...parts) => path.join(home, ...parts);
const run = (program, ...args) =>
  execFileSync(program, args, { cwd: home, encoding: 'utf8', stdio: 'pipe', timeout: 120_000 });
const flushpoint = (...args) => run(inHome('node_modules/.bin/flushpoint'), ...args);
const change = (file, from, to) =>
  fs.writeFileSync(inHome(file), fs.readFileSync(inHome(file), 'utf8').replace(from, to));

/** Gives the address that the command prints. */
async function serving(...args) {
  const server = spawn(inHome('node_modules/.bin/flushpoint'), [...args, '--port', '0'], { cwd: home });
  servers.push(server);
  let output = '';
  server.stdout.on('data', (text) => (output += text));
  await expect.poll(() => output).toContain('http://');
  return /http:\S+/.exec(output)[0];
}

test.describe.configure({ mode: 'default' });

test.beforeAll(() => {
  home = fs.mkdtempSync(path.join(os.tmpdir(), 'flushpoint é '));
  const pack = ['pack', '--ignore-scripts', '--silent', '--pack-destination', home];
  const tarball = execFileSync('npm', pack, { encoding: 'utf8' }).trim();
  fs.writeFileSync(inHome('package.json'), '{ "type": "module" }');
  run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', `./${tarball}`);
});

test.afterAll(() => {
  for (const server of servers) server.kill();
  fs.rmSync(home, { recursive: true });
});

test('the command serves the playground, and `run` from the library has types', async ({ page }) => {
  await page.goto(`${await serving()}playground`);
  await page.locator('[data-run-phase="idle"]').waitFor();
  await expect(new WorkbenchPage(page).output).toContainText('Sent 30');

  flushpoint('new', 'typed');
  const program = `import { run } from 'flushpoint';
    const { requests, trace } = await run('typed/app', { grails: '7' });
    // @ts-expect-error There is no such version.
    const wrong = () => run({ files: {} }, { grails: '3' });
    console.log(requests[0].body, trace.events.at(-1)?.kind);`;
  fs.writeFileSync(inHome('use.ts'), program);
  run(
    path.resolve('node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'use.ts',
  );
  expect(run('node', 'use.js')).toBe('Books on the shelf: 1 response\n');
});

test('an author’s lesson passes `check`, and reloads under `dev`', async ({ page }) => {
  flushpoint('new', 'written/first steps');
  expect(flushpoint('check', 'written')).toMatch(/1 passed, 0 failed\n$/);
  await page.route(/\.wasm$|MonacoEditor/, (route) => route.abort());
  await page.goto(`${await serving('dev', 'written')}lessons/first-steps/`);
  const heading = page.getByRole('heading', { level: 1 });
  await expect(heading).toHaveText('First steps');

  const file = 'written/first steps/lesson.md';
  change(file, 'verb=insert', 'verb=upsert');
  await expect(page.locator('pre')).toContainText('lesson.md:25: no step of the run');
  change(file, /First steps([^]*)upsert/, 'Second thoughts$1insert');
  await expect(heading).toHaveText('Second thoughts');
});

test('a built course works offline, and an update strands no tab and loses no edit', async ({ browser }) => {
  flushpoint('new', 'course/1-one');
  flushpoint('new', 'course/2-two');
  flushpoint('build', 'course', '--out', 'www/course');
  const host = createServer(sirv(inHome('www'), { dev: true }));
  await once(host.listen(0, '127.0.0.1'), 'listening');
  const site = `http://127.0.0.1:${host.address().port}/course/`;
  const context = await browser.newContext({ serviceWorkers: 'allow', hasTouch: true });
  const [old, page] = [await context.newPage(), await context.newPage()];
  const workbench = new WorkbenchPage(page);

  await old.goto(site);
  await expect(old.getByText('works offline')).toBeVisible();
  await page.goto(`${site}lessons/one/`);
  await workbench.editor.getByRole('textbox').fill('// mine');

  await test.step('after an update, the old tab still finds what the host has deleted', async () => {
    change('course/1-one/app/requests.http', 'Emma', 'Emma&edition=2');
    change('course/2-two/lesson.md', 'Two', 'Renamed');
    flushpoint('build', 'course', '--out', 'www/course');
    const updated = old.evaluate(
      () =>
        new Promise((resolve) =>
          navigator.serviceWorker.addEventListener('controllerchange', () => resolve(true)),
        ),
    );
    await page.reload();
    await expect(page.getByText('This lesson has changed')).toBeVisible();
    await expect(workbench.editor.getByRole('textbox')).toHaveValue('// mine');
    await updated;
    await old.getByRole('searchbox').fill('two');
    await expect(old.getByRole('list', { name: 'Lessons found' })).toContainText('Two');
  });

  await test.step('with the host gone, a lesson that was never opened is repaired', async () => {
    host.close().closeAllConnections();
    await page.goto(`${site}lessons/two/`);
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Renamed');
    await workbench.editor
      .getByRole('textbox')
      .fill(fs.readFileSync(inHome('course/2-two/solution', SERVICE), 'utf8'));
    await workbench.button('Skip, and show the run').click();
    await expect(page.getByText('Repaired.')).toBeVisible();
  });
  await context.close();
});
