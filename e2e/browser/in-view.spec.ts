import { expect } from '@playwright/test';
import { test } from './workbench-page.ts';

test.use({ viewport: { width: 1440, height: 900 }, reducedMotion: 'reduce' });

const LESSONS = [
  'persistence-events',
  'caught-but-doomed',
  'lazy-loading',
  'orphans',
  'what-gets-mapped',
  'the-stale-form',
];

/** What the step is about, and yet cannot be seen whole. */
function cutOff() {
  const box = (element) => element.getBoundingClientRect();
  const all = (selector) => [...document.querySelectorAll(selector)];
  const editor = box(document.querySelector('#editor'));
  const pane = box(document.querySelector('[aria-label="Session and database"]'));
  return [
    ...all('.code-pane:not(.shut) .current-step')
      .filter((row) => box(row).top < editor.top - 1 || box(row).bottom > editor.bottom + 1)
      .map(() => 'the current line'),
    ...all('.memory li.card')
      .filter((card) => box(card).bottom > pane.top + 40 && box(card.querySelector('h3')).top < pane.top)
      .map(() => 'the head of a card'),
    ...all('[aria-label="Database"] .view')
      .filter((view) => view.scrollWidth > view.clientWidth + 1)
      .map(() => 'the edge of a table'),
  ];
}

for (const slug of LESSONS) {
  test(`${slug} shows its line, its cards and its rows at each link`, async ({ page, workbench }) => {
    const expectAllInView = async () => {
      await expect(workbench.editor.locator('.current-step').first()).toBeInViewport();
      await expect.poll(() => page.evaluate(cutOff)).toEqual([]);
    };
    await workbench.open(`lessons/${slug}/`);
    await page.getByRole('region', { name: 'Your prediction' }).getByRole('button').first().click();
    await expectAllInView();

    for (const link of await page.getByRole('article').locator('a[href="#timeline"]').all()) {
      await link.click();
      await expectAllInView();
    }
  });
}
