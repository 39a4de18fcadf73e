// Records why real Grails refuses to start each of these projects:  record-refusal.ts [--grails 2.5] FOLDER...
import fs from 'node:fs';
import { GrailsServer } from './grails/server.ts';
import { readOptions } from './options.ts';
import { recordingFile } from './recordings.ts';

/** The innermost cause is the last that Spring logs. */
function rootCauseIn(log: string): { class: string; message: string } | undefined {
  const [, type, message] =
    [...log.matchAll(/^(?:Caused by: )?([\w.$]+(?:Exception|Error)): (.*)$/gm)].at(-1) ?? [];
  return type && message ? { class: type, message } : undefined;
}

const { version, folders } = readOptions();

for (const folder of folders) {
  const failure = await GrailsServer.with(folder, version, async () => '').catch(
    (error: Error) => error.message,
  );
  const log = /see (.*)$/.exec(failure)?.[1];
  const cause = log && rootCauseIn(fs.readFileSync(log, 'utf8'));
  if (cause)
    fs.writeFileSync(recordingFile(folder, version, 'refused'), `${JSON.stringify(cause, null, 2)}\n`);
  else process.exitCode = 1;
  console.log(cause ? `recorded ${folder}` : `FAILED ${folder}: ${failure || 'Grails started it.'}`);
}
