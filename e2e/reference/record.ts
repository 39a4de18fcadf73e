// Plays each case or lesson on real Grails and writes the recordings:  record.ts [--grails 2.5] FOLDER...
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { playOnGrails } from './grails/play.ts';
import { isLesson, lessonRecording, VARIANTS } from './lessons.ts';
import { readOptions } from './options.ts';
import { recordingFile, writeRecording } from './recordings.ts';

const { version, folders } = readOptions();

async function recordLesson(lesson: string): Promise<void> {
  for (const variant of VARIANTS) {
    const project = fs.mkdtempSync(path.join(os.tmpdir(), 'lesson_'));
    for (const layer of ['app', variant]) fs.cpSync(path.join(lesson, layer), project, { recursive: true });
    writeRecording(lessonRecording(lesson, variant, version), await playOnGrails(project, version));
    fs.rmSync(project, { recursive: true });
  }
}

for (const folder of folders) {
  try {
    if (isLesson(folder)) await recordLesson(folder);
    else writeRecording(recordingFile(folder, version), await playOnGrails(folder, version));
    console.log(`recorded ${folder}`);
  } catch (error) {
    // A failed compiler says why on its error stream.
    const { stderr, message } = error as Error & { stderr?: string };
    console.log(`FAILED ${folder}\n${stderr ?? message}`);
    process.exitCode = 1;
  }
}
