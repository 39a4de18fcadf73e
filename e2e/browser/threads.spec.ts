import { expect } from '@playwright/test';
import { SERVICE, serviceWith } from './bank.ts';
import { expectNoFindings } from './findings.ts';
import { test } from './workbench-page.ts';

test.use({ reducedMotion: 'reduce' });

test('a race is stepped by hand, searched, and kept', async ({ page, workbench }) => {
  const lane = (number) => page.getByRole('group', { name: `request ${number}`, exact: true });
  const step = async (number, shows) => {
    await workbench.button(`Step request ${number}`).click();
    await expect(workbench.currentStep).toContainText(new RegExp(`request ${number}:\\s*${shows}`));
  };
  await workbench.open('lessons/deadlock/');
  await workbench.button('Skip, and show the run').click();

  await test.step('a deadlock is drawn as a cycle', async () => {
    await expect(page.getByRole('img', { name: /^A cycle: request 1 waits for row 2/ })).toBeVisible();
    await expect(lane(2)).toContainText('waits for row 1 of account, held by request 1');
    await expectNoFindings(page);
  });

  await test.step('one click goes back and chooses otherwise', async () => {
    await workbench
      .button(/^Let request 1 go here instead: select/)
      .first()
      .click();
    await expect(workbench.currentStep).toContainText(/request 1:\s*select/);
    await step(1, 'select');
    await step(2, 'POST');
    await step(2, 'wait');
    await expect(workbench.button('Step request 2')).toHaveAttribute('aria-disabled', 'true');
    await expect(workbench.step(/deadlock\s+request/)).toHaveCount(0);
  });

  await test.step('the search marks the races, and opens one', async () => {
    await workbench.button('Try every order').click();
    const dialog = page.getByRole('dialog');
    await expect(dialog.getByRole('status')).toContainText('end in 3 ways');
    await expect(dialog.getByText('only when they overlap')).toHaveCount(2);
    await expectNoFindings(page);
    await dialog.getByRole('listitem').filter({ hasText: 'balance=130' }).getByRole('button').click();
    await expect(workbench.step(/deadlock\s+request/)).toContainText('request 2:');
  });

  await test.step('the order outlives a reload', async () => {
    await workbench.open('lessons/deadlock/');
    await expect(workbench.step(/deadlock\s+request/)).toContainText('request 2:');
  });

  await test.step('a check that fails in another order shows that order', async () => {
    const requests =
      '### Ann pays Bob\nPOST /transfer/send?from=1&to=2&amount=30\n\n### Bob pays Ann\n# @concurrent\nPOST /transfer/send?from=2&to=1&amount=10';
    await workbench.edit('requests.http', `# @order 1x9\n${requests}`);
    await expect(workbench.step(/deadlock\s+request/)).toHaveCount(0);
    await workbench.button('Show that order').first().click();
    await expect(workbench.step(/deadlock\s+request/)).toHaveCount(1);
  });
});

test('a long search can be cancelled, and a hang is drawn', async ({ page, workbench }) => {
  await workbench.open('playground/');
  const tasks =
    '(1..4).collect { Thread.start { 4.times { Account.withNewTransaction { Account.executeUpdate("update Account set balance = balance + 1") } } } }*.join()';
  await workbench.edit(SERVICE, serviceWith(tasks));
  await workbench.button('Try every order').click();
  await workbench.button('Cancel').click();
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('before it had tried them all');
  await workbench.button('Close').click();

  await workbench.edit(
    SERVICE,
    serviceWith('synchronized (this) { Thread.start { synchronized (this) {} }.join() }'),
  );
  await expect(workbench.fault).toContainText('for ever');
  await page.getByRole('slider', { name: 'Step' }).press('End');
  await expect(page.getByRole('img', { name: /^A cycle: .*monitor/ })).toBeVisible();
});
