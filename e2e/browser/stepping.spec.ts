import { expect } from '@playwright/test';
import { BANK, CONTROLLER, SERVICE, serviceWith } from './bank.ts';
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

test('a step’s mark and the faded labels stay with their lines while the code scrolls', async ({
  page,
  workbench,
}) => {
  await workbench.edit(SERVICE, `${BANK[SERVICE]}${'// far below\n'.repeat(80)}`);
  await workbench.step('balance = 70.00').click();
  const mark = workbench.editor.locator('.current-step');
  const line = workbench.editor.locator('.view-line', { hasText: 'payer.balance -=' });
  const label = (text) => workbench.editor.locator('.step-label', { hasText: text }).first();
  const scroll = (distance, until) =>
    expect(async () => {
      await page.mouse.wheel(0, distance);
      await until({ timeout: 100 });
    }).toPass();

  await line.hover();
  await scroll(500, (options) => expect(label('commit')).toHaveCount(0, options));
  await expect(mark).not.toBeInViewport();
  await scroll(-500, (options) => expect(workbench.editor.getByText('package')).toBeInViewport(options));

  await expect.poll(async () => (await mark.boundingBox()).y - (await line.boundingBox()).y).toBe(0);
  await expect(line.locator('.step-label')).not.toContainClass('ahead');
  await expect(label('commit')).toContainClass('ahead');
  await workbench
    .step(/^\s*commit/)
    .first()
    .click();
  await expect(label('commit')).not.toContainClass('ahead');
});

test('a file that is made ready for the next step opens by hand where the learner left it', async ({
  page,
  workbench,
}) => {
  await workbench.edit(SERVICE, `${BANK[SERVICE]}${'\n'.repeat(80)}// far below`);
  await expect(workbench.editor).toContainText('far below');
  await workbench.step('amount').last().click();
  await expect(workbench.tab(CONTROLLER)).toHaveAttribute('aria-selected', 'true');
  await expect(page.locator('.code-pane.shut', { hasText: 'payer.balance' })).toBeAttached();

  await workbench.tab(SERVICE).click();
  await expect(workbench.editor).toContainText('far below');
  await workbench.button('Next step').click();
  await expect(workbench.editor.locator('.current-step')).toBeInViewport();
});

test('a step’s mark covers a label that wraps onto a row of its own', async ({ workbench }) => {
  await workbench.edit(SERVICE, serviceWith(`payer.balance -= amount //${'x'.repeat(32)}`));
  await workbench.step('balance = 70.00').click();
  const box = (selector) => workbench.editor.locator(selector).boundingBox();
  const label = '.step-label:not(.ahead):has-text("dirty")';

  await expect(async () => {
    const [mark, text, wrapped] = [
      await box('.current-step'),
      await box('.view-line:has-text("xxxx")'),
      await box(label),
    ];
    expect(wrapped.y).toBeGreaterThanOrEqual(text.y + text.height);
    expect(mark.y + mark.height).toBeGreaterThanOrEqual(wrapped.y + wrapped.height);
  }).toPass({ timeout: 10_000 });
});
