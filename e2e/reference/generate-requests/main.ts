// Makes an application and requests from a seed, plays them on real Grails and here, and counts those that are equal:
//   main.ts --seed N [--requests 2000] [--grails 2.5] [--folder PATH]
// A folder that already holds a recording is only compared.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { reportOf } from '../../../runtime/trace/report.ts';
import { openNodeRuntime } from '../../../src/cli/open-runtime.ts';
import { readProject } from '../../../src/cli/read-project.ts';
import { requestDifferences } from '../differences.ts';
import { playOnGrails } from '../grails/play.ts';
import { readRecording, recordingFile, writeRecording, type Version } from '../recordings.ts';
import { Dice } from './dice.ts';
import { RequestMaker } from './requests.ts';
import { SCALARS } from './scalars.ts';
import { randomShape } from './shapes.ts';
import { sourcesOf } from './sources.ts';

const REQUESTS_PER_SHAPE = 25;
const GOAL = 0.99;

function generate(folder: string, seed: number, count: number, version: Version): void {
  // Grails 2.5 is older than `java.time`.
  const scalars = SCALARS.filter(({ type }) => version === '7' || !type.startsWith('Local'));
  const dice = new Dice(seed);
  const shapes = Array.from({ length: Math.ceil(count / REQUESTS_PER_SHAPE) }, (_, index) =>
    randomShape(dice, index + 1, scalars),
  );
  const maker = new RequestMaker(dice);
  const requests = Array.from({ length: count }, (_, index) => maker.request(dice.pick(shapes), index + 1));
  for (const [file, text] of Object.entries({
    // On 2.5 a number of a JSON body keeps a class of Gson's, which Flushpoint does not have.
    ...sourcesOf(shapes, version === '7'),
    'requests.http': `${requests.join('\n\n')}\n`,
  })) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), text);
  }
}

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    requests: { type: 'string', default: '2000' },
    grails: { type: 'string', default: '7' },
    folder: { type: 'string' },
  },
});
const version: Version = values.grails === '2.5' ? '2.5' : '7';
const folder =
  values.folder ?? path.join(os.tmpdir(), `generated-requests-${version}-${values.seed}-${values.requests}`);
const recording = recordingFile(folder, version);
if (!fs.existsSync(recording)) {
  generate(folder, Number(values.seed), Number(values.requests), version);
  writeRecording(recording, await playOnGrails(folder, version));
}

const runtime = await openNodeRuntime();
const { requests, faults } = reportOf(runtime.run(readProject(folder), { grails: version }).trace);
await runtime.close();
const expected = readRecording(recording).requests;
const differences = expected.map((request, index) => {
  const got = requests[index];
  return got ? requestDifferences(request, got, request.name) : null;
});
const equal = differences.filter((found) => found?.length === 0).length;
for (const line of differences.flatMap((found) => found ?? [])) console.log(line);
for (const { kind, message } of faults) console.log(`${kind}: ${message}`);
console.log(
  `${equal} of ${expected.length} requests are equal (${((100 * equal) / expected.length).toFixed(2)}%), in ${folder}`,
);
process.exitCode = equal >= GOAL * expected.length ? 0 : 1;
