// "Try every order" on each lesson that has threads, in Node.
import type { Project } from '../../runtime/app/index.ts';
import { searchAll } from '../../runtime/trace/threads/search/search.ts';
import { openNodeRuntime } from '../../src/cli/open-runtime.ts';
import { readCourse } from '../../src/course/read-course.ts';
import { judged, milliseconds, printRow } from './figures.ts';

const LONGEST_MS = 2000;

const runtime = await openNodeRuntime();
printRow('', 'Orders', 'Outcomes', 'Search');
for (const { lesson } of readCourse('lessons')) {
  const { slug, grails, project, solution } = lesson;
  const variants: Record<string, Project> = {
    [slug]: project,
    [`${slug}, solved`]: { files: { ...project.files, ...solution } },
  };
  for (const [name, variant] of Object.entries(variants)) {
    if (!runtime.run(variant, { grails }).trace.turns) continue;
    const start = performance.now();
    const { complete, orders, outcomes } = searchAll(
      (order) => runtime.run(variant, { grails, order, isSearching: true }).trace,
    );
    const time = performance.now() - start;
    printRow(
      name,
      `${orders}`,
      `${outcomes.length}`,
      judged(milliseconds(time), complete && time <= LONGEST_MS),
    );
  }
}
await runtime.close();
