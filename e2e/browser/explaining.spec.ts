import { expect } from '@playwright/test';
import { SERVICE, serviceWith } from './bank.ts';
import { expectNoFindings } from './findings.ts';
import { test } from './workbench-page.ts';

test.use({ reducedMotion: 'reduce' });

test('notes, transactions, values and comparisons explain a learner’s own code', async ({
  page,
  workbench,
}) => {
  await workbench.open('playground/');

  await test.step('hovering shows a variable as it is at the step', async () => {
    const hover = page.locator('.monaco-hover').filter({ hasText: 'At this step' });
    await workbench.step('balance = 70.00').click();
    await workbench.editor
      .locator('.view-line', { hasText: 'payer.balance -=' })
      .hover({ position: { x: 75, y: 10 } });
    await expect(hover).toContainText(/balance:\s70\.00\s+\/\/\swas\s100\.00/);
  });

  await test.step('a quiet rollback gets a warning, its lesson and its picture', async () => {
    const doom = 'try { Account.withTransaction { throw new IllegalStateException() } } catch (e) {}';
    await workbench.edit(SERVICE, serviceWith(`payer.balance = 1; payer.save(flush: true); ${doom}`));
    const note = page.getByRole('group', { name: 'Why not?' });
    await expect(note).toContainText('returns normally, yet its transaction rolls back');
    await expect(note.getByRole('link', { name: /^Lesson/ })).toHaveAttribute('href', /caught-but-doomed/);
    await expect(workbench.editor.locator('.squiggly-warning')).toBeVisible();

    await note.getByRole('link').first().click();
    await expect(workbench.currentStep).toContainText('rollback');
    await expect(page.getByRole('list', { name: 'Transactions' })).toContainText('joins transaction');
    await expect(page.getByRole('table', { name: 'What the rollback undoes' })).toContainText(
      'balance=100.00',
    );
    await expectNoFindings(page);
  });

  await test.step('Compare marks where the edit first made a difference', async () => {
    const dialog = page.getByRole('dialog');
    await workbench.button('Compare').click();
    await workbench.button('My last edit').click();
    const first = dialog.getByRole('row').filter({ hasText: 'First difference' }).locator('+ tr');
    await expect(first.getByRole('cell')).toContainText(['balance = 70.00', 'balance = 1']);
    await expect(dialog.getByRole('status')).toContainText('2 rows end differently');
    for (const colorScheme of ['dark', 'light']) {
      await page.emulateMedia({ colorScheme });
      await expectNoFindings(page);
    }
    await first.getByRole('button').click();
    await expect(workbench.currentStep).toContainText('balance = 1');
  });

  await test.step('the version is switched, and stays so after a reload', async () => {
    await workbench.edit(
      SERVICE,
      serviceWith("new Account(holder: 'Cy', balance: 0).save(); Account.count()"),
    );
    await expect(page.getByRole('group', { name: 'Why not?' })).toContainText('does not see the insert');
    await workbench.button('Grails 2.5').click();
    await expect(page.getByRole('group', { name: 'Why not?' })).toBeHidden();
    await page.reload();
    await expect(workbench.button('Grails 2.5')).toHaveAttribute('aria-pressed', 'true');
  });

  await test.step('the picture says that a cache is not modelled', async () => {
    await workbench.editor.locator('.monaco-editor').waitFor();
    const account = 'class Account { String holder; BigDecimal balance; static mapping = { cache true } }';
    await workbench.edit('grails-app/domain/bank/Account.groovy', `package bank\n${account}`);
    await expect(workbench.pictures.getByRole('note')).toContainText(
      'second-level cache, which is not modelled',
    );
  });
});
