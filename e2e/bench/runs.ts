// A whole run with its trace, against the same statements on bare PGlite, in Node, for each lesson that sends any.
import { PGlite } from '@electric-sql/pglite';
import { reportOf, type Report } from '../../runtime/trace/report.ts';
import type { Trace } from '../../runtime/trace/trace.ts';
import { readCourse } from '../../src/course/read-course.ts';
import { REHEARSALS } from '../../src/run/kept-ready.ts';
import { openBuiltRuntime } from './built-runtime.ts';
import { judged, median, medianTimeOf, milliseconds, printRow, quantile, times } from './figures.ts';

const MOST_RATIO = 3;
const ROUNDS = 7;

const runtime = await openBuiltRuntime();
const bare = await PGlite.create();

/** On its one connection, overlapping transactions become one. A run also begins by emptying its tables. */
async function replay({ events }: Trace, { tables }: Report): Promise<void> {
  const names = Object.keys(tables).map((name) => `"${name}"`);
  if (names.length > 0)
    await bare.exec(
      `truncate ${names.join(', ')} cascade; select setval(seqrelid, seqstart, false) from pg_sequence`,
    );
  for (const event of events) {
    if (event.kind === 'begin' || event.kind === 'commit' || event.kind === 'rollback')
      await bare.exec(event.kind);
    if (event.kind !== 'statement') continue;
    let number = 0;
    const sql = event.sql.replaceAll('?', () => `$${++number}`);
    const serializers = new Proxy({}, { get: () => String });
    await bare.query(sql, [...event.parameters], { serializers }).catch(() => undefined);
  }
}

/** The worker rehearses a project before its first edit, and here both sides do. */
async function rehearsedTimeOf(work: () => unknown): Promise<number> {
  for (let round = 0; round < REHEARSALS; round++) await work();
  return medianTimeOf(ROUNDS, work);
}

printRow('Medians', 'Run', 'Bare PGlite', 'Ratio');
const course = readCourse('lessons');
for (const { lesson } of course) runtime.run(lesson.project, { grails: lesson.grails });
const ratios: number[] = [];
const total = { own: 0, bare: 0 };
for (const { lesson } of course) {
  const { project, grails, open } = lesson;
  const { trace } = runtime.run(project, { grails });
  await bare.exec('rollback; drop schema public cascade; create schema public');
  for (const sql of trace.ddl) await bare.exec(sql).catch(() => undefined);
  if (!trace.events.some(({ kind }) => kind === 'statement')) continue;
  const report = reportOf(trace);

  // As after an edit, one file is new in each round.
  let text = project.files[open] ?? '';
  const own = await rehearsedTimeOf(() => {
    text += '\n';
    runtime.run({ files: { ...project.files, [open]: text } }, { grails });
  });
  const plain = await rehearsedTimeOf(() => replay(trace, report));
  ratios.push(own / plain);
  total.own += own;
  total.bare += plain;
  printRow(lesson.slug, milliseconds(own), milliseconds(plain), times(own / plain));
}
const ratio = total.own / total.bare;
printRow(
  'All lessons',
  milliseconds(total.own),
  milliseconds(total.bare),
  judged(times(ratio), ratio <= MOST_RATIO),
);
printRow('The median lesson', '', '', times(median(ratios)));
printRow('The worst', '', '', times(quantile(ratios, 1)));
printRow(
  `Within ${MOST_RATIO}×`,
  '',
  '',
  `${ratios.filter((each) => each <= MOST_RATIO).length} of ${ratios.length}`,
);
await Promise.all([runtime.close(), bare.close()]);
