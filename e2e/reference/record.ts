// Plays each case on real Grails and writes the recording beside it:  record.ts [--grails 2.5] CASE...
import { playOnGrails } from './grails/play.ts';
import { readOptions } from './options.ts';
import { recordingFile, writeRecording } from './recordings.ts';

const { version, folders } = readOptions();
for (const folder of folders) {
  try {
    writeRecording(recordingFile(folder, version), await playOnGrails(folder, version));
    console.log(`recorded ${folder}`);
  } catch (error) {
    // A failed compiler says why on its error stream.
    const { stderr, message } = error as Error & { stderr?: string };
    console.log(`FAILED ${folder}\n${stderr ?? message}`);
    process.exitCode = 1;
  }
}
