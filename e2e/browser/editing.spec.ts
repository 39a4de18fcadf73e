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

test('typing does not wait for a run, and a late result never replaces a newer one', async ({
  page,
  workbench,
}) => {
  await page.evaluate(() => {
    const watcher = new MutationObserver(() => {
      window.sawLateResult ||= document.querySelector('#output').textContent.includes('the late one');
    });
    watcher.observe(document.body, { childList: true, characterData: true, subtree: true });

    // Holds the next message to the worker back until the test lets it go.
    const { postMessage } = MessagePort.prototype;
    MessagePort.prototype.postMessage = function (...message) {
      MessagePort.prototype.postMessage = postMessage;
      window.release = () => postMessage.apply(this, message);
    };
  });
  await workbench.write(CONTROLLER, controllerWith("render 'the late one'"));
  await page.waitForFunction(() => window.release);
  await workbench.write(CONTROLLER, controllerWith("render 'the newer one'"));
  await expect(workbench.editor).toContainText('the newer one');

  await page.evaluate(() => window.release());
  await expect(workbench.output).toContainText('the newer one');
  expect(await page.evaluate(() => window.sawLateResult)).toBe(false);
});

test('files are added, renamed and deleted, and each has its own undo', async ({ page, workbench }) => {
  const loan = 'grails-app/domain/bank/Loan.groovy';
  await workbench.editor.getByRole('textbox').focus();
  await page.keyboard.type('/*mine*/');
  await workbench.button('New file').click();
  await expect(page.getByLabel('Path')).toBeFocused();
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
  await expect(workbench.editor).toContainText('mine');
  await workbench.editor.getByRole('textbox').focus();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(workbench.editor).not.toContainText('mine');
});

test('a file keeps its caret and its undo while many others are opened', async ({ page, workbench }) => {
  await workbench.editor.getByRole('textbox').focus();
  await page.keyboard.type('/*first*/');
  for (let number = 1; number <= 9; number++) {
    await workbench.addFile(`src/main/groovy/Other${number}.groovy`);
    await expect(workbench.editor).toContainText(`class Other${number}`);
  }

  await workbench.openFile(SERVICE);
  await workbench.editor.getByRole('textbox').focus();
  await page.keyboard.type('/*second*/');
  await expect(workbench.editor).toContainText('/*first*//*second*/');
  for (let count = 0; count < 2; count++) await page.keyboard.press('ControlOrMeta+Z');
  await expect(workbench.editor).not.toContainText('first');
});

test('properties and finders are completed', async ({ page, workbench }) => {
  await workbench.edit(SERVICE, 'class TransferService { def find() { Account');
  await page.keyboard.type('.');
  await expect(page.locator('.suggest-widget')).toContainText('withTransaction');
  await page.keyboard.type('findByH');
  await expect(page.locator('.suggest-widget .focused')).toContainText('findByHolder');
  await page.keyboard.press('Enter');
  await expect(workbench.editor).toContainText('Account.findByHolder()');
});
