import { expect } from '@playwright/test';
import { CONTROLLER, controllerWith, SERVICE, serviceWith } from './bank.ts';
import { test } from './workbench-page.ts';

test.beforeEach(({ workbench }) => workbench.open('playground/'));

test('an edit changes the picture, and the learner stays at the same step', async ({ page, workbench }) => {
  const own = page.getByRole('table', { name: /account, as transaction \d+ sees/ });
  await workbench
    .step(/^\s*update/)
    .first()
    .click();
  await expect(own).toContainText('70.00');

  await workbench.edit(SERVICE, serviceWith('println amount\n        payer.balance -= 2 * amount'));
  await expect(workbench.currentStep).toContainText('update');
  await expect(own).toContainText('40.00');
  await expect(page.getByRole('table', { name: 'account, as everyone else sees' })).toContainText('100.00');
  await expect(workbench.timeline).toContainText('Why? Line 11 changed balance');

  await workbench.step('commit').last().click();
  await workbench.edit(
    SERVICE,
    serviceWith("payer.balance = 0; payer.save(flush: true); throw new Exception('no')"),
  );
  await expect(workbench.currentStep).toContainText('rollback');
  await expect(
    page
      .getByRole('table', { name: /is undone/ })
      .getByRole('insertion')
      .last(),
  ).toHaveText('100.00');
});

test('a late result never replaces a newer one', async ({ page, workbench }) => {
  await page.evaluate(() => {
    window.sawFault = false;
    const watcher = new MutationObserver(
      () => (window.sawFault ||= document.body.innerText.includes('Stopped')),
    );
    watcher.observe(document.body, { childList: true, subtree: true });
  });
  await workbench.write(CONTROLLER, controllerWith('while (true) {}'));
  await page.waitForFunction(() => document.querySelector('[data-run-phase="running"]'));

  await workbench.edit(CONTROLLER, controllerWith("render 'the newer one'"));
  await expect(workbench.output).toContainText('the newer one');
  expect(await page.evaluate(() => window.sawFault)).toBe(false);
});

test('files are added, renamed and deleted, and each has its own undo', async ({ page, workbench }) => {
  const loan = 'grails-app/domain/bank/Loan.groovy';
  await workbench.edit(SERVICE, serviceWith('payer.balance = 1 // mine'));
  await workbench.button('New file').click();
  await page.keyboard.type('Card');
  await page.keyboard.press('Enter');
  await expect(workbench.pictures.getByRole('heading', { name: 'card' })).toBeAttached();

  await workbench.button('Rename or delete this file').click();
  await page.getByLabel('Path').fill('Loan.groovy');
  await workbench.button('Rename').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('grails-app/');
  await page.getByLabel('Path').fill(loan);
  await workbench.button('Rename').click();
  await workbench.edit(loan, 'package bank\nclass Loan { BigDecimal sum }');
  await expect(workbench.pictures.getByRole('heading', { name: 'loan' })).toBeAttached();

  await workbench.button('Rename or delete this file').click();
  await workbench.button('Delete').click();
  await expect(workbench.pictures.getByRole('heading', { name: 'loan' })).not.toBeAttached();
  await workbench.button('Undo delete').click();
  await expect(workbench.editor).toContainText('BigDecimal sum');

  await workbench.tab(SERVICE).click();
  await workbench.editor.getByRole('textbox').focus();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(workbench.editor).not.toContainText('// mine');
});

test('properties and finders are completed', async ({ page, workbench }) => {
  await workbench.edit(SERVICE, 'class TransferService { def find() { Account');
  await page.keyboard.type('.');
  await expect(page.locator('.suggest-widget')).toContainText('countByHolder');
  await page.keyboard.type('findByH');
  await expect(page.locator('.suggest-widget .focused')).toContainText('findByHolder');
  await page.keyboard.press('Enter');
  await expect(workbench.editor).toContainText('Account.findByHolder()');
});
