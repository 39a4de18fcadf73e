// From an edit to the new picture, and from one step to the next, in Chromium.
import { join } from 'node:path';
import { readCourse } from '../../src/course/read-course.ts';
import { compileAndStart } from '../reference/grails/play.ts';
import { judged, median, milliseconds, printRow, quantile, times } from './figures.ts';
import { measureLesson, measureLongRun } from './measure.ts';
import { newPage, withSite } from './site.ts';

const LEAST_RATIO = 100;
const LONGEST_STEP_MS = 16;
const LONGEST_STEP_OF_LONG_RUN_MS = 50;
/** Real Grails takes about as long for any lesson, so a few are timed, and all are held to the quickest. */
const TIMED_ON_GRAILS = 3;

const course = readCourse('lessons');
const starts: number[] = [];
for (const { folder } of process.env.GRAILS_CLASSPATH ? course.slice(0, TIMED_ON_GRAILS) : [])
  starts.push(await compileAndStart(join(folder, 'app')));
const grails = Math.min(...starts);
console.log(
  starts.length > 0
    ? `Real Grails compiles and starts in ${starts.map(milliseconds).join(', ')}.`
    : 'Set GRAILS_CLASSPATH to time real Grails in the same run.',
);

function printTimes(name: string, edit: number, step: number): void {
  const ratio = starts.length > 0 ? judged(times(grails / edit), grails / edit >= LEAST_RATIO) : '';
  printRow(name, milliseconds(edit), ratio, judged(`${step.toFixed(1)} ms`, step <= LONGEST_STEP_MS));
}

await withSite(async (site, browser) => {
  printRow(`Medians in Chromium ${browser.version()}`, 'Edit to picture', 'Against Grails', 'Step');
  const page = await newPage(browser);
  const edits: number[] = [];
  const steps: number[] = [];
  for (const { lesson } of course) {
    const timings = await measureLesson(page, site, lesson);
    edits.push(median(timings.edits));
    steps.push(median(timings.steps));
    printTimes(lesson.slug, median(timings.edits), median(timings.steps));
  }
  printTimes('The median lesson', median(edits), median(steps));
  printTimes('The slowest', quantile(edits, 1), quantile(steps, 1));

  const long = await measureLongRun(page, site);
  const step = median(long.steps);
  printRow(`${long.events} events`, '', '', judged(milliseconds(step), step <= LONGEST_STEP_OF_LONG_RUN_MS));
});
