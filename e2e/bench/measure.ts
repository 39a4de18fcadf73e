import type { Page } from '@playwright/test';
import type { Lesson } from '../../src/tutorial/lesson.ts';
import { SERVICE, serviceWith } from '../browser/bank.ts';
import { WorkbenchPage } from '../browser/workbench-page.ts';
import { timeNextRun, timeSteps } from './in-page.ts';

/** Nobody edits a lesson in the moment that it has loaded. */
const READING_MS = 1500;
const EDITS = 8;
const MOST_STEPS = 15;

export interface Timings {
  readonly edits: number[];
  readonly steps: number[];
}

/** Edits a lesson back and forth between its solution and its start, and then steps through it. */
export async function measureLesson(page: Page, site: string, lesson: Lesson): Promise<Timings> {
  const workbench = new WorkbenchPage(page);
  await workbench.open(`${site}lessons/${lesson.slug}/`);
  await workbench.button('Skip, and show the run').click();
  await page.waitForTimeout(READING_MS);

  // A repair of several files is no single edit, so such a lesson only gets blank lines.
  const [repair, ...more] = Object.entries(lesson.solution);
  const isOneEdit = repair && more.length === 0 && Object.hasOwn(lesson.project.files, repair[0]);
  const [path, solved] = isOneEdit ? repair : [lesson.open, lesson.project.files[lesson.open]];

  const edits: number[] = [];
  for (let count = 0; count < EDITS; count++) {
    // The blank lines make every edit a text that no cache has seen.
    const text = `${count % 2 === 0 ? solved : lesson.project.files[path]}${'\n'.repeat(count + 1)}`;
    edits.push(await timeNextRun(page, () => workbench.write(path, text)));
    await workbench.settle();
    await requireWholeRun(workbench);
  }
  return { edits, steps: await measureSteps(page) };
}

/** A thousand objects, each saved and then changed many times: about 50,000 events. */
export async function measureLongRun(page: Page, site: string): Promise<{ events: number; steps: number[] }> {
  const workbench = new WorkbenchPage(page);
  await workbench.open(`${site}playground/`);
  const loop = `def all = (1..1000).collect { new Account(holder: "n$it", balance: 0).save() }
        40.times { all.each { it.balance += 1 } }`;
  await workbench.edit(SERVICE, serviceWith(loop));
  await requireWholeRun(workbench);
  await page.getByLabel('Steps to show').selectOption('Every step');
  return { events: await stepCount(page), steps: await measureSteps(page) };
}

/** Times a step forward from each of up to 15 places, spread evenly over the run. */
export async function measureSteps(page: Page): Promise<number[]> {
  const count = await stepCount(page);
  const stride = Math.ceil(count / MOST_STEPS);
  const positions = Array.from({ length: Math.ceil((count - 1) / stride) }, (_, nth) => 1 + nth * stride);
  return timeSteps(page, positions);
}

async function stepCount(page: Page): Promise<number> {
  return Number(await page.getByRole('slider', { name: 'Step' }).getAttribute('max')) + 1;
}

async function requireWholeRun({ fault }: WorkbenchPage): Promise<void> {
  if (await fault.isVisible()) throw new Error(`The run did not finish: ${await fault.textContent()}`);
}
