import { expect } from '@playwright/test';
import { lessons, MODEL_LESSON } from './course.ts';
import { test } from './workbench-page.ts';

/** Goes through every step inside the page, where it takes no round trips. It gives the steps that drew nothing. */
function stepThroughAll(slider) {
  return slider.evaluate(async (input) => {
    const blank = [];
    const stride = Math.ceil(Number(input.max) / 120);
    for (let position = 0; position <= Number(input.max); position += stride) {
      input.valueAsNumber = position;
      input.dispatchEvent(new Event('input', { bubbles: true }));
      // A picture that is still loading is drawn only in a task of its own.
      await new Promise((drawn) => setTimeout(drawn));
      const said = document.querySelector('main > [aria-live]').textContent;
      if (!/^\S/.test(said) || /undefined|\[object |NaN/.test(said)) blank.push(`${position}: ${said}`);
    }
    return blank;
  });
}

// A phone has no Monaco to load, which halves the time that a lesson takes.
test.describe('by touch, at 390 px', () => {
  test.use({
    viewport: { width: 390, height: 800 },
    hasTouch: true,
    isMobile: true,
    reducedMotion: 'reduce',
  });

  for (const lesson of lessons) {
    test(`${lesson.slug} is played from its prediction to its passed checks`, async ({ page, workbench }) => {
      const { choices, answer } = lesson.prediction;
      const prediction = page.getByRole('region', { name: 'Your prediction' });
      const failed = page.getByRole('list', { name: 'Checks' }).getByRole('img', { name: 'failed' });
      await page.goto(`lessons/${lesson.slug}/`);
      await page.locator('#editor textarea:not([readonly])').waitFor({ state: 'attached' });
      await prediction.getByRole('button').nth(choices.indexOf(answer)).tap();
      await expect(prediction).toContainText('as you said');
      await expect(failed.first()).toBeVisible();
      expect(await page.getByRole('article').evaluate((text) => text.scrollWidth)).toBeLessThanOrEqual(390);

      await page.getByRole('article').locator('a[href="#timeline"]').first().tap();
      expect(await stepThroughAll(page.getByRole('slider', { name: 'Step' }))).toEqual([]);

      await workbench.button('Code').tap();
      for (const [path, text] of Object.entries(lesson.solution)) {
        if (Object.hasOwn(lesson.project.files, path)) await workbench.openFile(path);
        else await workbench.addFile(path);
        await workbench.editor.getByRole('textbox').fill(text);
      }
      await workbench.button('Lesson').tap();
      await expect(page.getByText('Repaired.')).toBeVisible();
      await expect(failed).toHaveCount(0);
    });
  }
});

test('a lesson keeps its answer until the prediction, and is repaired in Monaco', async ({
  page,
  workbench,
}) => {
  const lesson = MODEL_LESSON;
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

test('the solution is shown as a diff, and both it and Reset can be undone', async ({ page, workbench }) => {
  const lesson = MODEL_LESSON;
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
