import { expect } from '@playwright/test';
import { SERVICE, serviceWith } from './bank.ts';
import { lessons, MODEL_LESSON } from './course.ts';
import { expectNoFindings } from './findings.ts';
import { test } from './workbench-page.ts';

const firstOfEachPart = lessons.filter(({ part }, position) => part !== lessons[position - 1]?.part);

test.use({ reducedMotion: 'reduce' });

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing in ${colorScheme}`, async ({ page, workbench }) => {
    await page.emulateMedia({ colorScheme });
    await page.goto('./');
    await expectNoFindings(page);

    await page.goto('glossary/');
    await expectNoFindings(page);

    await workbench.open('playground/');
    await workbench.edit(SERVICE, serviceWith('payer.balance -= * amount'));
    await expectNoFindings(page);
    await workbench.button('New file').click();
    await expectNoFindings(page);

    await workbench.holdPostgresBack();
    for (const { slug } of firstOfEachPart) {
      await page.goto(`lessons/${slug}/`);
      await page.keyboard.press('Shift');
      await workbench.editor.locator('.monaco-editor').waitFor();
      if (slug === lessons[0].slug) await expectNoFindings(page);
      await workbench.button('Skip, and show the run').click();
      await expectNoFindings(page);
    }
    await workbench.button('Solution').click();
    await expectNoFindings(page);
  });
}

test('the editor does not trap the keyboard', async ({ page, workbench }) => {
  await workbench.holdPostgresBack();
  await page.goto('playground/');
  await workbench.editor.locator('.monaco-editor').waitFor();
  const code = workbench.editor.getByRole('textbox');
  await code.focus();
  await page.keyboard.press('Tab');
  await expect(code).toBeFocused();

  await page.keyboard.press('Escape');
  await page.keyboard.press('Tab');
  await expect(code).not.toBeFocused();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });

  test('a lesson is read, stepped and repaired by touch', async ({ page, workbench }) => {
    const lesson = MODEL_LESSON;
    await page.goto(`lessons/${lesson.slug}/`);
    await workbench.settle();
    await workbench.button('Skip, and show the run').tap();
    await expectNoFindings(page);

    await page.getByRole('article').locator('a[href="#timeline"]').first().tap();
    await expect(workbench.currentStep).toBeInViewport();
    const step = await workbench.currentStep.textContent();
    await workbench.button('Next step').tap();
    await expect(workbench.currentStep).not.toHaveText(step);
    await expectNoFindings(page);

    await workbench.button('Code').tap();
    for (const [path, text] of Object.entries(lesson.solution)) {
      await workbench.tab(path).tap();
      await workbench.editor.getByRole('textbox').fill(text);
    }
    await expectNoFindings(page);

    await workbench.button('Lesson').tap();
    await expect(page.getByText('Repaired.')).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
