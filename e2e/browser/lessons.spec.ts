import { expect } from '@playwright/test';
import { readCourse } from '../../src/course/read-course.ts';
import { test } from './workbench-page.ts';

const lessons = readCourse('lessons').map(({ lesson }) => lesson);

for (const lesson of lessons) {
  test(`${lesson.slug} is played from its prediction to its passed checks`, async ({ page, workbench }) => {
    const checks = page.getByRole('list', { name: 'Checks' });
    const prediction = page.getByRole('region', { name: 'Your prediction' });
    await workbench.open(`lessons/${lesson.slug}/`);

    await test.step('nothing gives the answer away', async () => {
      await page.keyboard.press('ArrowRight');
      await expect(workbench.currentStep).toHaveText(/^\s*(GET|POST)/);
      await expect(workbench.step(/./).last()).toHaveAttribute('aria-current', 'step');
      await expect(workbench.editor.locator('.step-label')).toHaveCount(0);
      await expect(workbench.output).toContainText('once you have made your prediction');
      await expect(checks).toBeHidden();
    });

    await test.step('the prediction opens the run, and each link leads to its step', async () => {
      await prediction
        .getByRole('button')
        .nth(lesson.prediction.choices.indexOf(lesson.prediction.answer))
        .click();
      await expect(prediction).toContainText('as you said');
      await expect(checks.getByRole('img', { name: 'failed' }).first()).toBeVisible();

      const links = await page.getByRole('article').locator('a[href="#timeline"]').all();
      expect(links.length).toBeGreaterThan(0);
      for (const link of links) {
        await link.click();
        await expect(link).toHaveAttribute('aria-current', 'step');
        await expect(workbench.currentStep).toBeInViewport();
      }
    });

    await test.step('the repair, typed in, passes every check', async () => {
      await workbench.button('Hint').click();
      await expect(page.getByText('Hint 1.')).toBeVisible();
      for (const [path, text] of Object.entries(lesson.solution)) await workbench.edit(path, text);

      await expect(page.getByText('Repaired.')).toBeVisible();
      await expect(checks.getByRole('img', { name: 'failed' })).toHaveCount(0);
    });

    await page.getByRole('link', { name: 'Flushpoint' }).click();
    await expect(page.getByRole('listitem').filter({ hasText: lesson.title })).toContainText('repaired');
  });
}

test('the solution is shown as a diff, and both it and Reset can be undone', async ({ page, workbench }) => {
  const [lesson] = lessons;
  const repaired = page.getByText('Repaired.');
  await workbench.open(`lessons/${lesson.slug}/`);
  await workbench.button('Skip, and show the run').click();
  await workbench.edit(lesson.open, `// mine\n${lesson.project.files[lesson.open]}`);

  await workbench.button('Solution').click();
  await expect(page.getByRole('dialog').getByRole('insertion').first()).toBeVisible();
  await workbench.button('Use this solution').click();
  await expect(repaired).toBeVisible();

  await workbench.button('Reset').click();
  await expect(repaired).toBeHidden();
  await workbench.button('Undo reset').click();
  await expect(repaired).toBeVisible();
  await workbench.button('Undo solution').click();
  await workbench.tab(lesson.open).click();
  await expect(workbench.editor).toContainText('// mine');
});
