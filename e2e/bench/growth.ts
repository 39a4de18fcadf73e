// Ten times the requests, rows, objects or source, and a thousand edits, in Node. It needs --expose-gc.
import type { Project, RunResult } from '../../runtime/app/index.ts';
import { openNodeRuntime } from '../../src/cli/open-runtime.ts';
import { readCourse } from '../../src/course/read-course.ts';
import { judged, medianTimeOf, milliseconds, printRow, times } from './figures.ts';

const MOST_GROWTH = 11;
const LONGEST_USUAL_MS = 3000;
const MOST_MEMORY_GROWTH = 1.2;
const ROUNDS = 3;

function shop(action: string, requests: number = 1, more: Record<string, string> = {}): Project {
  return {
    files: {
      'grails-app/domain/Book.groovy': 'class Book { String title }',
      'grails-app/controllers/ShopController.groovy': `class ShopController { def dataSource\n def index() { ${action}\n render 'done' } }`,
      'requests.http': '###\nGET /shop/index\n'.repeat(requests),
      ...more,
    },
  };
}

function services(count: number): Record<string, string> {
  const method = (number: number): string =>
    `  def total${number}(List prices) {\n    def kept = prices.findAll { it > ${number} }\n    kept ? kept.sum() : 0\n  }\n`;
  const body = Array.from({ length: 25 }, (_, number) => method(number)).join('');
  return Object.fromEntries(
    Array.from({ length: count }, (_, number) => [
      `grails-app/services/Price${number}Service.groovy`,
      `class Price${number}Service {\n${body}}\n`,
    ]),
  );
}

const SIZES: readonly (readonly [what: string, usual: number, make: (size: number) => Project])[] = [
  ['requests', 50, (size) => shop("Book.withTransaction { new Book(title: 'Dune').save() }", size)],
  [
    'rows read',
    1000,
    (size) =>
      shop(
        `new groovy.sql.Sql(dataSource).execute "insert into book (id, version, title) select n, 0, 'Dune' from generate_series(1, ${size}) n"\n Book.list()`,
      ),
  ],
  [
    'objects saved',
    1000,
    (size) => shop(`Book.withTransaction { ${size}.times { new Book(title: "n$it").save() } }`),
  ],
  ['services of 100 lines', 10, (size) => shop('', 1, services(size))],
];

const runtime = await openNodeRuntime();

function memory(): number {
  for (let pass = 0; pass < 3; pass++) gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

let runs = 0;

/** No file is one that an earlier run has parsed. */
function runAfresh({ files }: Project): RunResult {
  const mark = `\n// ${++runs}`;
  const result = runtime.run({
    files: Object.fromEntries(
      Object.entries(files).map(([path, text]) => [path, path.endsWith('.groovy') ? text + mark : text]),
    ),
  });
  const [fault] = result.trace.faults;
  if (fault) throw new Error(fault.message);
  return result;
}

/** A trace is what a run leaves in memory. */
async function measure(project: Project): Promise<{ time: number; size: number }> {
  const size = JSON.stringify(runAfresh(project)).length;
  memory();
  return { time: await medianTimeOf(ROUNDS, () => runAfresh(project)), size };
}

const { lesson } = readCourse('lessons').find((each) => each.lesson.slug === 'stale-version') ?? {};
if (!lesson) throw new Error('The lesson stale-version is missing.');
const held: number[] = [];
for (let edit = 1; edit <= 1000; edit++) {
  // Every tenth edit changes the schema.
  const domain = `package shop\nclass Note { String text${Math.floor(edit / 10)} }`;
  const files = {
    ...lesson.project.files,
    [lesson.open]: `${lesson.project.files[lesson.open]}// ${edit}`,
    'grails-app/domain/shop/Note.groovy': domain,
  };
  runtime.run({ files }, { checks: lesson.checks });
  if (edit === 10 || edit === 1000) held.push(memory());
}
const [early = NaN, late = NaN] = held;
printRow(
  'Memory after 10 edits, and after 1,000',
  ...held.map((bytes) => `${(bytes / 1e6).toFixed(0)} MB`),
  judged(times(late / early), late / early <= MOST_MEMORY_GROWTH),
);

printRow('', 'Usual', 'Ten times', 'Time', 'Trace');
for (const [what, size, make] of SIZES) {
  const [usual, large] = [await measure(make(size)), await measure(make(10 * size))];
  const growths = [large.time / usual.time, large.size / usual.size];
  printRow(
    `${size} ${what}`,
    judged(milliseconds(usual.time), usual.time <= LONGEST_USUAL_MS),
    milliseconds(large.time),
    ...growths.map((growth) => judged(times(growth), growth <= MOST_GROWTH)),
  );
}
await runtime.close();
