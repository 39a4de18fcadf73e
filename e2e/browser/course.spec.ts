import { expect } from '@playwright/test';
import { lessons, MODEL_LESSON as lesson } from './course.ts';
import { expectNoFindings } from './findings.ts';
import { test } from './workbench-page.ts';

test.use({ reducedMotion: 'reduce' });

test('a topic or a pasted error finds its lesson, and the glossary leads to one', async ({
  page,
  workbench,
}) => {
  await page.goto('./');
  await expect(page.getByRole('heading', { level: 1 })).toBeInViewport();
  await expect(workbench.button('Next step')).toBeInViewport();

  const found = page.getByRole('list', { name: 'Lessons found' });
  for (const [query, slug] of [
    [
      'org.hibernate.StaleObjectStateException: Row was updated or deleted by another transaction (or unsaved-value mapping was incorrect) : [com.acme.Order#73]',
      'stale-version',
    ],
    ['saved without', 'saved-without-save'],
  ]) {
    await page.getByRole('searchbox').fill(query);
    await expect(found.getByRole('link').first()).toHaveAttribute('href', `lessons/${slug}/`);
  }
  await expectNoFindings(page);
  await page.getByRole('searchbox').fill('kubernetes');
  await expect(page.getByText('No lesson matches.')).toBeVisible();

  const teacher = lessons.find(({ terms }) => Object.keys(terms).length > 0);
  await page.getByRole('link', { name: 'Glossary' }).click();
  await expect(page.getByRole('link', { name: teacher.title }).first()).toHaveAttribute(
    'href',
    `../lessons/${teacher.slug}/`,
  );
});

test('progress goes to another browser as one file, and "Continue" leads on', async ({ page, workbench }) => {
  await workbench.holdPostgresBack();
  await page.route(/MonacoEditor/, (route) => route.abort());
  await page.goto(`lessons/${lesson.slug}/`);
  await workbench.editor.getByRole('textbox').fill('// mine');
  await workbench.button('Skip, and show the run').click();

  await page.goto('./');
  const download = page.waitForEvent('download');
  await workbench.button('Export progress').click();
  const file = await (await download).path();
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await expect(page.getByRole('link', { name: 'Start the first lesson' })).toBeVisible();

  const picker = page.locator('input[type=file]');
  await picker.setInputFiles({
    name: 'notes.json',
    mimeType: 'application/json',
    buffer: Buffer.from('[1]'),
  });
  await expect(page.getByText('not a file of progress')).toBeVisible();
  await picker.setInputFiles(file);
  await page.getByRole('link', { name: `Continue: ${lesson.title}` }).click();
  await workbench.openFile(lesson.open);
  await expect(workbench.editor.getByRole('textbox')).toHaveValue('// mine');
});
