import { createHash } from 'node:crypto';
import { expect } from '@playwright/test';
import { NO_WORK, workKey } from '../../src/storage/work.ts';
import { PLAYGROUND_PATH } from '../../src/site/page-data.ts';
import { BANK } from './bank.ts';
import { GALLERY } from './preview-project.ts';
import { test } from './workbench-page.ts';

const KEY = workKey(PLAYGROUND_PATH);

async function openGallery(workbench, changes = {}) {
  const edits = {
    ...Object.fromEntries(Object.keys(BANK).map((path) => [path, null])),
    ...GALLERY,
    ...changes,
  };
  await workbench.page.addInitScript(
    ([key, work]) => window === top && localStorage.setItem(key, work),
    [KEY, JSON.stringify({ ...NO_WORK, edits })],
  );
  await workbench.open('playground/');
  await showRequest(workbench, 0);
  return workbench.page.frameLocator('iframe');
}

const requestButtons = (workbench) =>
  workbench.output.getByRole('group', { name: 'Requests' }).getByRole('button');
const showRequest = (workbench, index) => requestButtons(workbench).nth(index).click();
const requestsFile = (page) =>
  page.evaluate((key) => JSON.parse(localStorage.getItem(key)).edits['requests.http'], KEY);

test('links, forms and uploads become requests, and redirects are followed', async ({ page, workbench }) => {
  const frame = await openGallery(workbench);
  const problem = workbench.output.getByRole('alert');
  const bytes = Buffer.from(Array.from({ length: 3000 }, (_, index) => index % 256));

  async function upload(title, buffer) {
    await frame.getByLabel('Title').fill(title);
    await frame.getByLabel('Image').setInputFiles({ name: 'my cat.png', mimeType: 'image/png', buffer });
    await frame.getByRole('button', { name: 'Save' }).click();
  }

  await test.step('a relative link, and a form that fails validation', async () => {
    await frame.getByRole('link', { name: 'New' }).click();
    await upload('', bytes);
    await expect(frame.getByRole('listitem')).toContainText('[title]');
    expect(await requestsFile(page)).toContain('### New\nGET /photo/create\n');
  });

  await test.step('a binary file arrives byte for byte, and the flash message survives the redirect', async () => {
    await frame.getByLabel('Shared').uncheck();
    await upload('<b>Tom</b> & ###', bytes);
    await expect(frame.getByRole('status')).toHaveText('Saved <b>Tom</b> & ###');
    const hash = createHash('sha256').update(bytes).digest('hex');
    await expect(frame.getByRole('listitem')).toContainText(`shared: false, ${hash}`);
    await expect(requestButtons(workbench)).toHaveText([
      /200/,
      /200/,
      /200/,
      /302/,
      /GET \/photo\/index\s+200/,
    ]);
  });

  await test.step('one undo takes back a click and its redirect', async () => {
    await workbench.button('Undo request').click();
    await expect(requestButtons(workbench)).toHaveCount(3);
  });

  await test.step('an oversized file is refused by the preview, or by Grails', async () => {
    await showRequest(workbench, 1);
    await upload('Huge', Buffer.alloc(1_000_001));
    await expect(problem).toContainText('too large');
    await expect(frame.getByLabel('Title')).toHaveValue('Huge');
    await upload('Large', Buffer.alloc(130_000));
    await expect(workbench.output).toContainText('MaxUploadSizeExceededException');
  });

  await test.step('a GET form sends the button that was pressed, to its own address', async () => {
    await showRequest(workbench, 0);
    await frame.getByLabel('Words').fill('café au lait');
    await frame.getByLabel('Words').press('Enter');
    await expect(workbench.output).toContainText('Looking for café au lait with care');
  });

  await test.step('a redirect out of the application, and an endless one, end with a message', async () => {
    await showRequest(workbench, 0);
    await frame.getByRole('link', { name: 'Away' }).click();
    await expect(problem).toContainText('https://example.invalid/ is outside the application');
    await showRequest(workbench, 0);
    await frame.getByRole('link', { name: 'Loop' }).click();
    await expect(problem).toContainText('gave up after 10 redirects');
  });
});

test('a page runs no script, and reaches no server', async ({ page, workbench, baseURL }) => {
  const host = `${baseURL}from-the-frame/`;
  const reached = [];
  page.on('response', (response) => response.url().startsWith(host) && reached.push(response.url()));
  const requests = `GET /photo/wild?host=${host}\n`;
  const frame = await openGallery(workbench, { 'requests.http': requests });
  const problem = workbench.output.getByRole('alert');

  await frame.getByRole('heading').click();
  await frame.getByRole('link', { name: 'Outside' }).click();
  await expect(problem).toContainText('the preview has no network');
  await frame.getByRole('link', { name: 'Script' }).click();
  await expect(problem).toContainText('runs no scripts');
  await frame.getByRole('button', { name: 'Post' }).click();
  await expect(problem).toContainText('the preview has no network');

  await expect(frame.getByRole('heading')).toHaveText('Wild');
  expect(await requestsFile(page)).toBe(requests);
  expect(reached).toEqual([]);
});
