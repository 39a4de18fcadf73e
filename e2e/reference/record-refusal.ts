// Records why real Grails 7 refuses to start each of these projects:  record-refusal.ts FOLDER...
import fs from 'node:fs';
import { GrailsServer } from './grails/server.ts';

/** The innermost cause is the last that Spring logs. */
function rootCauseIn(log: string): { class: string; message: string } | undefined {
  const [, type, message] =
    [...log.matchAll(/^(?:Caused by: )?([\w.$]+(?:Exception|Error)): (.*)$/gm)].at(-1) ?? [];
  return type && message ? { class: type, message } : undefined;
}

for (const folder of process.argv.slice(2)) {
  const failure = await GrailsServer.with(folder, '7', async () => '').catch((error: Error) => error.message);
  const log = /see (.*)$/.exec(failure)?.[1];
  const cause = log && rootCauseIn(fs.readFileSync(log, 'utf8'));
  if (cause) fs.writeFileSync(`${folder}/refused.json`, `${JSON.stringify(cause, null, 2)}\n`);
  else process.exitCode = 1;
  console.log(cause ? `recorded ${folder}` : `FAILED ${folder}: ${failure || 'Grails started it.'}`);
}
