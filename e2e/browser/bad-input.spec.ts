import { expect } from '@playwright/test';
import { BANK, SERVICE, serviceWith } from './bank.ts';
import { test } from './workbench-page.ts';

test('a syntax error is underlined, and the last good picture stays, marked as old', async ({
  page,
  workbench,
}) => {
  const old = page.getByText('This picture is old.');
  await workbench.open('playground/');
  await workbench
    .step(/^\s*update/)
    .first()
    .click();
  await workbench.edit(SERVICE, serviceWith('payer.balance -= * amount'));

  await expect(workbench.fault).toContainText('TransferService, line 10');
  await expect(old).toBeVisible();
  await expect(workbench.pictures).toContainText('70.00');

  const underline = workbench.editor.locator('.squiggly-error');
  await expect(underline).toBeVisible();
  const line = await workbench.editor.locator('.view-line', { hasText: '* amount' }).boundingBox();
  expect((await underline.boundingBox()).y).toBeCloseTo(line.y, -1);

  await workbench.edit(SERVICE, serviceWith('payer.balance -= 1'));
  await expect(old).toBeHidden();
  await expect(workbench.currentStep).toContainText('update');
  await expect(workbench.pictures).toContainText('99.00');
});

test('a run that cannot go on says so at its line, and the next edit runs', async ({ workbench }) => {
  await workbench.open('playground/');
  for (const [code, title] of [
    ['while (true) {}', 'stopped'],
    ['def again; again = { again() }; again()', 'stopped'],
    ["new File('notes.txt').text", 'not supported'],
  ]) {
    await workbench.edit(SERVICE, serviceWith(code));
    await expect(workbench.fault).toContainText(`${title} TransferService, line 10`);
    await expect(workbench.editor.locator('.step-label', { hasText: title })).toBeVisible();

    await workbench.edit(SERVICE, BANK[SERVICE]);
    await expect(workbench.fault).toBeHidden();
    await expect(workbench.output).toContainText('Sent 30');
  }

  await workbench.edit('requests.http', '# nothing\n');
  await expect(workbench.fault).toContainText('no request');
});

test('markup, long text and right-to-left text stay text, and keep the layout whole', async ({
  page,
  workbench,
}) => {
  const markup = '<img src=x onerror=alert(1)><b>bold</b>';
  await workbench.open('playground/');
  await workbench.edit(
    SERVICE,
    serviceWith(`payer.holder = '${markup}'; payee.holder = 'שלום' * 60; println 'x' * 10000`),
  );

  await workbench
    .step(/^\s*update/)
    .last()
    .click();
  await page.getByRole('tab', { name: 'Console' }).click();
  await expect(workbench.pictures).toContainText(markup);
  await expect(workbench.output).toContainText(markup);
  await expect(page.locator('main').locator('img, b')).toHaveCount(0);
  for (const pane of [workbench.pictures, workbench.timeline, workbench.output]) {
    expect(await pane.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
  }
});
