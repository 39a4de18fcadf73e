import { expect } from '@playwright/test';
import { CONTROLLER, SERVICE, serviceWith } from './bank.ts';
import { test } from './workbench-page.ts';

test.beforeEach(({ workbench }) => workbench.open('playground/'));

test('the timeline steps by buttons, keys, slider and Play, and the code follows', async ({
  page,
  workbench,
}) => {
  await workbench.button('Next step').click();
  await expect(workbench.currentStep).toContainText('action');
  await expect(workbench.tab(CONTROLLER)).toHaveAttribute('aria-selected', 'true');

  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('table', { name: 'How each parameter is bound' })).toContainText('amount="30"');
  await page.keyboard.press('ArrowLeft');
  await workbench.button('Previous step').click();
  await expect(workbench.currentStep).toContainText('POST');

  await page.getByRole('slider', { name: 'Step' }).press('End');
  await expect(workbench.currentStep).toContainText('200');

  await workbench.button('Play').click();
  await expect(workbench.tab(SERVICE)).toHaveAttribute('aria-selected', 'true');
  await workbench.button('Pause').click();
  await expect(workbench.editor.locator('.current-step').first()).toBeVisible();
});

test('a line leads to its steps, and "Why?" leads back to a cause', async ({ workbench }) => {
  await workbench.editor.locator('.line-numbers', { hasText: /^8$/ }).click();
  await expect(workbench.currentStep).toContainText('select');
  await workbench.editor.locator('.step-label', { hasText: 'dirty' }).last().click();
  await expect(workbench.currentStep).toContainText('balance = 50.00');

  await workbench
    .step(/^\s*update/)
    .first()
    .click();
  await workbench.timeline.getByRole('link', { name: 'Line 10' }).click();
  await expect(workbench.currentStep).toContainText('balance = 70.00');
  await expect(workbench.currentStep).toBeFocused();
  await expect(workbench.pictures.getByRole('deletion')).toHaveText('100.00');
});

test('spans fold, steps are filtered, and a long run is drawn in part', async ({ page, workbench }) => {
  await expect(workbench.step(/^\s*insert/)).toHaveCount(0);
  await workbench.button(/^Steps of startup/).click();
  await expect(workbench.step(/^\s*insert/)).toHaveCount(2);

  await page.getByLabel('Steps to show').selectOption('SQL only');
  await expect(workbench.step('dirty')).toHaveCount(0);
  await expect(workbench.step(/^\s*update/)).toHaveCount(2);

  await page.getByLabel('Steps to show').selectOption('Main steps');
  await workbench.edit(SERVICE, serviceWith('2000.times { payer.balance += 1 }'));
  await expect(workbench.step('dirty')).toHaveCount(4);
  await workbench.button('1997 more steps like these').click();
  await expect(workbench.currentStep).toContainText('103.00');
  await expect(workbench.button(/later steps$/)).toBeAttached();
  expect(await workbench.step(/./).count()).toBeLessThan(200);
  await page.getByRole('slider', { name: 'Step' }).press('End');
  await expect(workbench.pictures).toContainText('2100.00');
});

test('Alt+Enter goes to the steps of the caret’s line, in whichever file is open', async ({
  page,
  workbench,
}) => {
  await workbench.tab(CONTROLLER).click();
  await workbench.tab(SERVICE).click();
  await workbench.editor
    .locator('.view-line')
    .filter({ hasText: 'payer.balance' })
    .first()
    .click({ position: { x: 2, y: 8 } });
  await page.keyboard.press('Alt+Enter');
  await expect(workbench.currentStep).toContainText('balance');
  await expect(workbench.tab(SERVICE)).toHaveAttribute('aria-selected', 'true');
});
