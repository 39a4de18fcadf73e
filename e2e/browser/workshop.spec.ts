import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { chromiumLaunchOptions } from '../../scripts/chromium.ts';
import { freePort } from '../free-port.ts';
import { startRelay } from '../workshop/relay-process.ts';
import { expectNoFindings } from './findings.ts';
import { WorkbenchPage } from './workbench-page.ts';

const LESSON = 'lessons/6-two-at-once/03-lock-the-row';
const SERVICE = 'grails-app/services/theatre/BookingService.groovy';
const DOMAIN = 'grails-app/domain/theatre/Performance.groovy';
const source = (variant, file) => fs.readFileSync(`${LESSON}/${variant}/${file}`, 'utf8');

// A name that is not localhost makes the pages insecure, as they are on a classroom's own network.
const HOST = 'classroom.test';
const launch = chromiumLaunchOptions();
test.use({
  launchOptions: {
    ...launch,
    args: [...(launch.args ?? []), `--host-resolver-rules=MAP ${HOST} 127.0.0.1`, '--no-proxy-server'],
  },
});

test('an instructor, a projector and three learners go through a lesson', async ({ browser }) => {
  test.setTimeout(420_000);
  const data = fs.mkdtempSync(path.join(os.tmpdir(), 'flushpoint-workshop-'));
  const port = await freePort();
  const flags = ['--port', `${port}`, '--data', data, '--url', `http://${HOST}:${port}`];
  let relay = await startRelay(...flags);
  const errors = [];
  const contexts = [];
  const visit = async (url) => {
    const context = await browser.newContext({ reducedMotion: 'reduce' });
    const page = await context.newPage();
    contexts.push(context);
    page.on('pageerror', (error) => errors.push(error.stack));
    await page.goto(url);
    return new WorkbenchPage(page);
  };
  const join = async (url, name, code = undefined) => {
    const learner = await visit(url);
    await expect(learner.page.getByText('The instructor sees your name')).toBeVisible();
    if (code) await learner.page.getByLabel('Room code').fill(code);
    await learner.page.getByLabel('Your name').fill(name);
    await learner.button('Join').click();
    return learner;
  };

  try {
    const instructor = await visit(relay.link);
    const projector = await visit(await instructor.page.getByLabel("Projector's link").inputValue());
    const invitation = await instructor.page.getByLabel("Learners' link").inputValue();
    const row = (name) => instructor.page.getByRole('row').filter({ hasText: name });
    await instructor.button('Choose lessons').click();
    await instructor.button('None').click();
    await instructor.page.getByLabel('Lock the row').check();
    await instructor.page.getByLabel('Deadlock').check();
    await instructor.button('Use 2 lessons').click();
    await instructor.page.getByLabel('Lock the solutions').check();
    await expect(projector.page.getByText(relay.code)).toBeVisible();

    const ann = await join(`${relay.url}/join`, 'Ann', 'AAAAAA');
    await expect(ann.page.getByRole('main').getByRole('alert')).toContainText('No room has that code');
    await ann.page.getByLabel('Room code').fill(relay.code.toLowerCase());
    await ann.button('Join').click();
    const bob = await join(invitation, '<b>Bob</b>');
    const cy = await join(invitation, '=1+1');
    const learners = [ann, bob, cy];
    expect(await ann.page.evaluate(() => isSecureContext)).toBe(false);
    await expect(row('<b>Bob</b>')).toContainText('Lock the row');

    await test.step('the prediction is a poll', async () => {
      await instructor.button('Follow me').click();
      await instructor.button('Ask the class').click();
      for (const learner of learners)
        await expect(learner.button('Instructor')).toHaveAttribute('aria-pressed', 'true');
      await ann.button('It waits, and then fails').click();
      for (const learner of [bob, cy]) await learner.button('It waits, and then books').click();
      await expect(projector.page.locator('.poll')).toContainText('3 answers');
      await expect(projector.page.locator('.poll strong')).toHaveCount(0);
      await instructor.button('Reveal the answers').click();
      await expect(ann.page.getByText('You were right.')).toBeVisible();
      await expect(projector.page.locator('.poll strong')).toHaveText(['2', '1', '0']);
      await expectNoFindings(bob.page);
    });

    await test.step("the class follows the instructor's step and code", async () => {
      await instructor.step('stale').click();
      for (const { page } of [cy, projector])
        await expect(page.getByLabel('Current step')).toContainText('stale');
      await instructor.editor.locator('.monaco-editor').waitFor();
      await instructor.edit(SERVICE, `${source('app', SERVICE)}// Look here`);
      for (const { page } of [cy, projector]) await expect(page.getByText('// Look here')).toBeVisible();
      await ann.button('My work').click();
      await expect(ann.button('Solution locked')).toBeDisabled();
      await expect(ann.editor).not.toContainText('Look here');
      await instructor.button('Close the poll').click();
      await instructor.button('Own pace').click();
      await instructor.button('Class').click();
    });

    await test.step('the dashboard groups the class by mistake', async () => {
      for (const learner of [bob, cy]) {
        await learner.button('Skip, and show the run').click();
        await learner.editor.locator('.monaco-editor').waitFor();
        await learner.edit(DOMAIN, source('mistake', DOMAIN));
      }
      const group = instructor.page
        .getByRole('region', { name: 'The class by mistake' })
        .getByRole('listitem')
        .first();
      await expect(group).toContainText(/^2 in Lock the row\s*fails\s*5 seats are left/);
      await cy.button('Raise hand').click();
      await bob.button('Raise hand').click();
      await expect(bob.button('Lower hand (number 2 in line)')).toBeVisible();
      await instructor.button('Start the timer').click();
      await instructor.page.getByLabel('Message to all').fill('<i>Five</i> minutes');
      await instructor.button('Send').click();
      await expect(ann.page.getByText('<i>Five</i> minutes')).toBeVisible();
      await expect(ann.page.getByRole('timer')).toContainText(/\d:\d\d/);
      await expectNoFindings(instructor.page);

      await group.getByRole('button', { name: '<b>Bob</b>' }).click();
      await instructor.tab(DOMAIN).click();
      await expect(instructor.editor).toContainText('version false');
      await instructor.button('Show on the projector').click();
      await expect(projector.page.getByText('version false')).toBeVisible();
      await expect(projector.page.getByText('<b>Bob</b>')).toHaveCount(0);
      await instructor.button('Take it off the projector').click();
      await instructor.button('Class').first().click();
    });

    await test.step('nothing is lost to a reload, or to a relay that is killed', async () => {
      await bob.page.reload();
      await expect(bob.button('Lower hand (number 2 in line)')).toBeVisible();
      await relay.kill();
      await expect(ann.page.getByText('Reconnecting…')).toBeVisible();
      await ann.editor.locator('.monaco-editor').waitFor();
      await ann.edit(SERVICE, source('solution', SERVICE));
      await expect(ann.page.getByText('Repaired.')).toBeVisible();
      const { link } = relay;
      relay = await startRelay(...flags);
      expect(relay.link).toBe(link);
      await expect(row('Ann')).toContainText('2 of 2');
      await expect(row('<b>Bob</b>')).toContainText('1 of 2');
      await expect(instructor.page.getByText('3 learners, 2 hands up')).toBeVisible();
      await ann.page.getByRole('link', { name: 'Next lesson', exact: true }).click();
      await expect(row('Ann')).toContainText('Deadlock');
    });

    await test.step('the results are exported, and the room is deleted', async () => {
      const [download] = await Promise.all([
        instructor.page.waitForEvent('download'),
        instructor.button('Export results').click(),
      ]);
      const csv = fs.readFileSync(await download.path(), 'utf8');
      expect(csv).toContain('Ann,lock-the-row,2,2,"It waits, and then fails",yes');
      expect(csv).toContain(`"'=1+1",lock-the-row,1,2,"It waits, and then books",no`);
      await instructor.button('Remove =1+1').click();
      await instructor.button('Remove').click();
      await expect(cy.page.getByRole('main').getByRole('alert')).toContainText('removed you');
      await instructor.button('Delete it now').click();
      await instructor.button('Delete').click();
      await expect(ann.page.getByRole('main').getByRole('alert')).toContainText('deleted this room');
    });
    expect(errors).toEqual([]);
  } finally {
    for (const context of contexts) await context.close();
    await relay.kill();
    fs.rmSync(data, { recursive: true });
  }
});
