import fs from 'node:fs';
import path from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { reportOf } from '../../runtime/trace/report.ts';
import { openNodeRuntime } from '../../src/cli/open-runtime.ts';
import { readCourse } from '../../src/course/read-course.ts';
import { differences } from './differences.ts';
import { lessonProject, lessonRecording, VARIANTS } from './lessons.ts';
import { readRecording, VERSIONS } from './recordings.ts';

const runtime = await openNodeRuntime();
afterAll(() => runtime.close());

const course = readCourse(path.join(import.meta.dirname, '../../lessons'));
const lessons = course.map(({ folder }) => folder);

/** Real Grails 2.5 does not compile or start these, so only their text can say what it does. */
const NOT_ON_25 = ['what-gets-mapped', 'after-the-commit', 'tests-that-lie', 'around-the-call', 'too-early'];

describe.each(lessons.map((lesson) => [path.basename(lesson), lesson]))('%s', (_name, lesson) => {
  const checks = { path: 'check.groovy', text: fs.readFileSync(path.join(lesson, 'check.groovy'), 'utf8') };
  const { grails, slug } = course.find((entry) => entry.folder === lesson).lesson;
  const play = (variant, version = grails) =>
    runtime.run(lessonProject(lesson, variant), { grails: version, checks });
  const failures = (variant) => play(variant).checks.filter((check) => !check.passed);

  // Grails 7 and the lesson's own version need all three recordings.
  const recorded = VERSIONS.flatMap((version) =>
    VARIANTS.filter(
      (variant) =>
        ['7', grails].includes(version) || fs.existsSync(lessonRecording(lesson, variant, version)),
    ).map((variant) => [variant, version]),
  );

  test.each(recorded)('%s does what real Grails %s did', (variant, version) => {
    const report = reportOf(play(variant, version).trace);
    expect(report.faults).toEqual([]);
    expect(differences(readRecording(lessonRecording(lesson, variant, version)), report)).toEqual([]);
  });

  test('it is recorded on Grails 2.5, or speaks of 2.5 and stops there at a line', () => {
    const runsOn25 = !NOT_ON_25.includes(slug);
    expect(fs.existsSync(lessonRecording(lesson, 'app', '2.5'))).toBe(runsOn25);
    if (runsOn25) return;
    const text = fs.readFileSync(path.join(lesson, 'lesson.md'), 'utf8');
    expect(text).toContain('Grails 2.5');
    expect(text).not.toContain('grails:2.5');
    expect(play('app', '2.5').trace.faults[0]?.at).toBeTruthy();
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
    const result = runtime.run({ files: Object.fromEntries(gutted) }, { grails, checks });
    expect(result.checks.every((check) => check.passed)).toBe(false);
  });
});
