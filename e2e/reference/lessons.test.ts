import fs from 'node:fs';
import path from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { reportOf } from '../../runtime/trace/report.ts';
import { openNodeRuntime } from '../../src/cli/open-runtime.ts';
import { differences } from './differences.ts';
import { foldersIn, lessonProject, lessonRecording, VARIANTS } from './lessons.ts';
import { readRecording } from './recordings.ts';

const runtime = await openNodeRuntime();
afterAll(() => runtime.close());

const lessons = foldersIn(path.join(import.meta.dirname, '../../lessons'));

describe.each(lessons.map((lesson) => [path.basename(lesson), lesson]))('%s', (_name, lesson) => {
  const checks = { path: 'check.groovy', text: fs.readFileSync(path.join(lesson, 'check.groovy'), 'utf8') };
  const play = (variant) => runtime.run(lessonProject(lesson, variant), { checks });
  const failures = (variant) => play(variant).checks.filter((check) => !check.passed);

  test.each(VARIANTS)('%s does what real Grails did', (variant) => {
    const report = reportOf(play(variant).trace);
    expect(report.faults).toEqual([]);
    expect(differences(readRecording(lessonRecording(lesson, variant, '7')), report)).toEqual([]);
  });

  test('the solution passes every check', () => {
    expect(play('solution').checks.length).toBeGreaterThan(1);
    expect(failures('solution')).toEqual([]);
  });

  test.each(['app', 'mistake'])('%s fails a check, with a sentence that says why', (variant) => {
    expect(failures(variant)).not.toEqual([]);
    for (const { message } of failures(variant)) expect(message).toMatch(/^(?!.*Exception)[A-Z].*\.$/);
  });

  test('a project that does nothing passes no repair', () => {
    const { files } = lessonProject(lesson, 'app');
    const gutted = Object.entries(files).filter(([file]) => !file.includes('/controllers/'));
    const result = runtime.run({ files: Object.fromEntries(gutted) }, { checks });
    expect(result.checks.every((check) => check.passed)).toBe(false);
  });
});
