// Makes an application and requests from a seed, plays them on real Grails and here, and counts those that are equal:
//   main.ts --seed N [--requests 2000] [--folder PATH]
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
import { readRecording, recordingFile, writeRecording } from '../recordings.ts';
import { Dice } from './dice.ts';
import { RequestMaker } from './requests.ts';
import { randomShape } from './shapes.ts';
import { sourcesOf } from './sources.ts';

const REQUESTS_PER_SHAPE = 25;
const GOAL = 0.99;

function generate(folder: string, seed: number, count: number): void {
  const dice = new Dice(seed);
  const shapes = Array.from({ length: Math.ceil(count / REQUESTS_PER_SHAPE) }, (_, index) =>
    randomShape(dice, index + 1),
  );
  const maker = new RequestMaker(dice);
  const requests = Array.from({ length: count }, (_, index) => maker.request(dice.pick(shapes), index + 1));
  for (const [file, text] of Object.entries({
    ...sourcesOf(shapes),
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
    folder: { type: 'string' },
  },
});
const folder =
  values.folder ?? path.join(os.tmpdir(), `generated-requests-${values.seed}-${values.requests}`);
const recording = recordingFile(folder, '7');
if (!fs.existsSync(recording)) {
  generate(folder, Number(values.seed), Number(values.requests));
  writeRecording(recording, await playOnGrails(folder, '7'));
}

const runtime = await openNodeRuntime();
const { requests, faults } = reportOf(runtime.run(readProject(folder)).trace);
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
