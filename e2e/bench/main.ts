import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { preview } from 'vite';
import { chromiumLaunchOptions } from '../../scripts/chromium.ts';
import { readCourse } from '../../src/course/read-course.ts';
import { compileAndStart } from '../reference/grails/play.ts';
import { measureLesson, measureLongRun } from './measure.ts';

const LEAST_RATIO = 100;
/** What the parser's benchmark reads. */
const GROOVY_FOLDERS = ['lessons', 'e2e/reference/cases'];

const server = await preview();
const site = server.resolvedUrls?.local[0] ?? '';
const browser = await chromium.launch(chromiumLaunchOptions());

async function inNewPage<Result>(measure: (page: Page) => Promise<Result>): Promise<Result> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(120_000);
  return measure(page).finally(() => page.close());
}

function quantile(times: readonly number[], fraction: number): number {
  return times.toSorted((a, b) => a - b)[Math.ceil(fraction * times.length) - 1] ?? NaN;
}

function spread(times: readonly number[]): string {
  return `${quantile(times, 0.5).toFixed(0)} ms (${quantile(times, 0.9).toFixed(0)})`;
}

function printRow(...cells: string[]): void {
  console.log(cells.map((cell, column) => (column === 0 ? cell.padEnd(24) : cell.padStart(18))).join(''));
}

try {
  console.log(
    `${availableParallelism()} × ${cpus()[0]?.model}, load ${loadavg()[0]}, Chromium ${browser.version()}`,
  );
  console.log('Medians, with the 90th percentile in brackets.\n');
  printRow(
    'Lesson',
    'Edit to picture',
    'Step',
    ...(process.env.GRAILS_CLASSPATH ? ['Real Grails', 'Ratio'] : []),
  );

  for (const { folder, lesson } of readCourse('lessons')) {
    const { edits, steps } = await inNewPage((page) => measureLesson(page, site, lesson));
    const cells = [lesson.slug, spread(edits), spread(steps)];

    if (process.env.GRAILS_CLASSPATH) {
      const grails = await compileAndStart(join(folder, 'app'));
      const ratio = grails / quantile(edits, 0.5);
      cells.push(
        `${(grails / 1000).toFixed(1)} s`,
        `${ratio.toFixed(0)}×${ratio < LEAST_RATIO ? ' TOO SLOW' : ''}`,
      );
      if (ratio < LEAST_RATIO) process.exitCode = 1;
    }
    printRow(...cells);
  }

  const { events, steps } = await inNewPage((page) => measureLongRun(page, site));
  printRow(`${events} events`, '', spread(steps));
  if (!process.env.GRAILS_CLASSPATH)
    console.log('\nSet GRAILS_CLASSPATH to time real Grails in the same run.');
} finally {
  await browser.close();
  await server.close();
}

for (const file of readdirSync(import.meta.dirname).filter((name) => /^parser[\w-]*\.ts$/.test(name))) {
  console.log();
  execFileSync(process.execPath, ['--import', 'tsx', join(import.meta.dirname, file), ...GROOVY_FOLDERS], {
    stdio: 'inherit',
  });
}
