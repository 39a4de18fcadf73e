// Counts the generated programs that do what real Grails did:  score.ts [--grails 2.5] CASE...
import { reportOf } from '../../../runtime/trace/report.ts';
import { openNodeRuntime } from '../../../src/cli/open-runtime.ts';
import { readProject } from '../../../src/cli/read-project.ts';
import { requestDifferences } from '../differences.ts';
import { readOptions } from '../options.ts';
import { readRecording, recordingFile } from '../recordings.ts';

const { version, folders } = readOptions();
const runtime = await openNodeRuntime();
const total = { equal: 0, programs: 0 };
for (const folder of folders) {
  const { requests } = reportOf(runtime.run(readProject(folder), { grails: version }).trace);
  const isEqual = readRecording(recordingFile(folder, version)).requests.map((expected, index) => {
    const got = requests[index];
    return got !== undefined && requestDifferences(expected, got, '').length === 0;
  });
  // A program counts only together with the reset before it.
  const equal = isEqual.filter((same, index) => index % 2 === 1 && same && isEqual[index - 1]).length;
  console.log(`${folder}: ${equal} of ${isEqual.length / 2}`);
  total.equal += equal;
  total.programs += isEqual.length / 2;
}
await runtime.close();
console.log(
  `${total.equal} of ${total.programs} equal (${((100 * total.equal) / total.programs).toFixed(1)}%)`,
);
