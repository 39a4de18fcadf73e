import { expect } from '@playwright/test';
import { workKey } from '../../src/storage/work.ts';
import { CONTROLLER, controllerWith } from './bank.ts';
import { MODEL_LESSON as lesson } from './course.ts';
import { WorkbenchPage, test } from './workbench-page.ts';

test('edits, the prediction and hints survive a reload', async ({ page, workbench }) => {
  await workbench.open(`lessons/${lesson.slug}/`);
  await workbench.button('Skip, and show the run').click();
  await workbench.button('Hint').click();
  await workbench.write(lesson.open, `// mine\n${lesson.project.files[lesson.open]}`);

  await page.reload();
  await expect(page.getByText('Hint 1.')).toBeVisible();
  await workbench.tab(lesson.open).click();
  await expect(workbench.editor.locator('.monaco-editor')).toContainText('// mine');
});

test('a second tab follows the first, and runs its edits', async ({ context, workbench }) => {
  const other = new WorkbenchPage(await context.newPage());
  await other.open('playground/');
  await workbench.open('playground/');
  await workbench.edit(CONTROLLER, controllerWith("render 'from the first tab'"));
  await expect(other.output).toContainText('from the first tab');
  await expect(other.page.getByText('open in another tab')).toBeVisible();
});

test('two tabs that edit one file unseen keep both texts, and say so', async ({
  context,
  page,
  workbench,
}) => {
  const other = new WorkbenchPage(await context.newPage());
  // Like a frozen tab, or one that writes in the same instant, it has not heard of the first tab's edit.
  await other.page.addInitScript(() =>
    addEventListener('storage', (event) => event.stopImmediatePropagation()),
  );
  await other.open('playground/');
  await workbench.open('playground/');
  await workbench.edit(CONTROLLER, controllerWith("render 'from the first tab'"));
  await other.edit(CONTROLLER, controllerWith("render 'from the second tab'"));

  await expect(other.page.getByText('You changed the same file in another tab')).toBeVisible();
  await expect(page.getByText('now shows the edits that you made there')).toBeVisible();
  for (const { output } of [workbench, other]) await expect(output).toContainText('from the second tab');

  await other.button('Take the other tab’s').click();
  for (const { output } of [workbench, other]) await expect(output).toContainText('from the first tab');
});

test('a blocked store says so, and the edits still run and can be downloaded', async ({
  page,
  workbench,
}) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get: () => {
        throw new DOMException('Denied', 'SecurityError');
      },
    });
  });
  await workbench.open('playground/');
  await expect(page.getByRole('alert').filter({ hasText: 'blocks storage' })).toBeVisible();
  await workbench.edit(CONTROLLER, controllerWith("render 'in memory'"));
  await expect(workbench.output).toContainText('in memory');

  const download = page.waitForEvent('download');
  await workbench.button('Download my files').click();
  expect((await download).suggestedFilename()).toBe('flushpoint-project.zip');
});

test('a damaged store says so, and keeps what it held', async ({ page, workbench }) => {
  await workbench.holdPostgresBack();
  await page.goto('./');
  await page.evaluate(
    (key) => localStorage.setItem(key, '{"version":1,"edi'),
    workKey(`lessons/${lesson.slug}/`),
  );
  await page.goto(`lessons/${lesson.slug}/`);
  await expect(page.getByText('could not be read')).toBeVisible();

  await workbench.button('Skip, and show the run').click();
  expect(await page.evaluate(() => Object.values(localStorage))).toContain('{"version":1,"edi');
});
