// Runs each case and lists where it differs from its recording:  compare.ts [--grails 2.5] CASE...
import fs from 'node:fs';
import { formatPosition } from '../../runtime/trace/position.ts';
import { reportOf } from '../../runtime/trace/report.ts';
import { openNodeRuntime } from '../../src/cli/open-runtime.ts';
import { readProject } from '../../src/cli/read-project.ts';
import { differences } from './differences.ts';
import { readOptions } from './options.ts';
import { readRecording, recordingFile } from './recordings.ts';

const { version, folders } = readOptions();
const runtime = await openNodeRuntime();
let anyDiffers = false;
for (const folder of folders.filter((candidate) => fs.existsSync(recordingFile(candidate, version)))) {
  const report = reportOf(runtime.run(readProject(folder), { grails: version }).trace);
  const faults = report.faults.map(
    ({ kind, message, at }) => `${kind}: ${at && formatPosition(at)}: ${message}`,
  );
  const found =
    faults.length > 0 ? faults : differences(readRecording(recordingFile(folder, version)), report);
  console.log([`${folder}: ${found.length} differences`, ...found].join('\n'));
  anyDiffers ||= found.length > 0;
}
await runtime.close();
process.exitCode = anyDiffers ? 1 : 0;
