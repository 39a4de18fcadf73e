import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { slugOf } from '../course/read-course.ts';
import { PACKAGE_ROOT } from './own-course.ts';
import { onlyPath } from './project-arguments.ts';
import { EXIT, UsageError, type ExitCode, type Terminal } from './terminal.ts';

const TEMPLATE = path.join(PACKAGE_ROOT, 'src/course/template');

export async function newCommand(args: string[], terminal: Terminal): Promise<ExitCode> {
  const folder = onlyPath(parseArgs({ args, allowPositionals: true }).positionals, 'new');
  if (fs.existsSync(folder) && fs.readdirSync(folder).some((name) => !name.startsWith('.')))
    throw new UsageError(`${folder} is not empty. A new lesson needs a folder of its own.`);

  fs.cpSync(TEMPLATE, folder, { recursive: true });
  const file = path.join(folder, 'lesson.md');
  const title = slugOf(folder)
    .replaceAll('-', ' ')
    .replace(/^./u, (first) => first.toUpperCase());
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(/^title: .*/m, `title: '${title}'`));

  const argument = /^[\w./-]+$/.test(folder) ? folder : `"${folder}"`;
  terminal.out(
    `Made a lesson in ${folder}. Start with its lesson.md.\n\n` +
      `  flushpoint dev ${argument}     shows it as you write\n` +
      `  flushpoint check ${argument}   proves that it works\n`,
  );
  return EXIT.played;
}
