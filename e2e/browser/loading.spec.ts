import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect } from '@playwright/test';
import { serviceWith } from './bank.ts';
import { lessons } from './course.ts';
import { test } from './workbench-page.ts';

test.describe('with no JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the front page leads to a lesson that can be read', async ({ page, workbench }) => {
    await page.goto('./');
    await page.getByRole('link', { name: 'Start the first lesson' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(lessons[0].title);
    await expect(workbench.editor).toContainText('class ');
    await expect(workbench.pictures).toContainText('Database');
  });
});

test('a lesson’s text and first picture need at most 100 kB, gzipped', () => {
  for (const { slug } of lessons) {
    const html = readFileSync(`dist/lessons/${slug}/index.html`, 'utf8');
    const files = [...html.matchAll(/"\.\.\/\.\.\/(assets\/[^"]+\.(?:js|css))"/g)].map(([, file]) =>
      readFileSync(`dist/${file}`),
    );
    expect(files.length).toBeGreaterThan(1);
    const size = [html, ...files].reduce((sum, file) => sum + gzipSync(file).length, 0);
    expect.soft(size, slug).toBeLessThan(100_000);
  }
});

test('without Postgres and Monaco a page still steps and edits, and tries again', async ({
  page,
  workbench,
}) => {
  await page.route(/\.wasm$|MonacoEditor/, (route) => route.abort());
  await page.goto('playground/');
  const postgresFailure = page.getByRole('alert').filter({ hasText: 'Postgres did not load' });
  const monacoFailure = page.getByRole('status').filter({ hasText: 'The full editor did not load' });
  await expect(postgresFailure).toBeVisible();

  await workbench
    .step(/^\s*update/)
    .first()
    .click();
  await expect(workbench.pictures).toContainText('70.00');
  await workbench.editor.getByRole('textbox').fill(serviceWith('payer.balance -= 1'));
  await expect(page.getByText('This picture is old.')).toBeVisible();

  await page.unrouteAll();
  await postgresFailure.getByRole('button', { name: 'Try again' }).click();
  await expect(workbench.pictures).toContainText('99.00');
  await monacoFailure.getByRole('button', { name: 'Try again' }).click();
  await expect(workbench.editor.locator('.monaco-editor')).toContainText('payer.balance -= 1');
});
