import { parseArgs } from 'node:util';
import { checkLesson } from '../course/check-lesson.ts';
import { findLessons } from '../course/read-course.ts';
import { openNodeRuntime } from './open-runtime.ts';
import { OWN_COURSE } from './own-course.ts';
import { onlyFolder } from './project-arguments.ts';
import { EXIT, printable, UsageError, type ExitCode, type Terminal } from './terminal.ts';

export async function checkCommand(args: string[], terminal: Terminal): Promise<ExitCode> {
  const { positionals } = parseArgs({ args, allowPositionals: true });
  const folder = positionals.length === 0 ? OWN_COURSE : onlyFolder(positionals, 'check');
  const course = findLessons(folder);
  if (course.length === 0) throw new UsageError(`${folder} holds no lesson. \`flushpoint new\` makes one.`);

  const runtime = await openNodeRuntime();
  let failed = 0;
  for (const entry of course) {
    const mistakes = checkLesson(runtime, entry, course);
    if (mistakes.length > 0) failed++;
    const lines = [
      `${mistakes.length > 0 ? 'FAIL' : 'ok  '} ${entry.slug}`,
      ...mistakes.map(({ message }) => message),
    ];
    terminal.out(printable(`${lines.join('\n')}\n`));
  }
  await runtime.close();

  terminal.out(`\n${course.length - failed} passed, ${failed} failed\n`);
  return failed > 0 ? EXIT.failed : EXIT.played;
}
