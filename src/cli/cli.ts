import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LessonError } from '../course/lesson-error.ts';
import { ProjectError } from '../project/project-error.ts';
import { PACKAGE_ROOT } from './own-course.ts';
import { EXIT, isFileError, printable, UsageError, type ExitCode, type Terminal } from './terminal.ts';

type Command = (args: string[], terminal: Terminal) => Promise<ExitCode>;

const USAGE = `Usage:
  flushpoint [--port N] [--no-open]
      Serves the course and the playground on this machine.
  flushpoint run FOLDER [--json | --trace] [--grails 7|2.5] [--order "2 3 2"]
      Plays a Grails folder's requests.http, and tells the story of each request.
      --json prints the responses, statements and rows; --trace prints every event.
  flushpoint race FOLDER [--json] [--grails 7|2.5] [--limit RUNS] [--no-pruning]
      Tries every order of the threads, and groups the orders by how they end.
  flushpoint import FOLDER|ZIP|FILE... [--out DIR]
      Reports what of an application runs. --out writes a copy that starts, with a request for each action.
  flushpoint script FILE... [--parse-only]
      Runs plain Groovy with no database, or only looks for syntax errors.
  flushpoint workshop [COURSE] [--host ADDRESS] [--port N] [--new-room] [--days N]
                      [--data DIR | --redis URL] [--url URL] [--behind-proxy]
      Serves a course and a room for a class, and prints the instructor's private link.

For authors, where FOLDER is one lesson or a folder of lessons:
  flushpoint new FOLDER                Makes a working lesson.
  flushpoint dev FOLDER [--port N]     Serves it, and reloads the page when a file changes.
  flushpoint check [FOLDER]            Proves that each start fails, each solution passes and each link resolves.
  flushpoint build FOLDER --out DIR    Makes a static site of it.

Exit codes: 0 done, 1 failed to compile, start, finish or pass, 2 wrong usage, 3 not supported.
`;

/** Each is loaded when it is called, so that none waits for the code of the others. */
const COMMANDS = new Map<string, () => Promise<Command>>([
  ['serve', async () => (await import('./serve-command.ts')).serveCommand],
  ['run', async () => (await import('./run-command.ts')).runCommand],
  ['race', async () => (await import('./race-command.ts')).raceCommand],
  ['script', async () => (await import('./script-command.ts')).scriptCommand],
  ['import', async () => (await import('./import-command.ts')).importCommand],
  ['workshop', async () => (await import('./workshop-command.ts')).workshopCommand],
  ['new', async () => (await import('./new-command.ts')).newCommand],
  ['dev', async () => (await import('./dev-command.ts')).devCommand],
  ['check', async () => (await import('./check-command.ts')).checkCommand],
  ['build', async () => (await import('./build-command.ts')).buildCommand],
]);

export async function cli(words: string[], terminal: Terminal): Promise<ExitCode> {
  if (words[0] === 'help' || words.some((word) => word === '--help' || word === '-h')) {
    terminal.out(USAGE);
    return EXIT.played;
  }
  if (words[0] === '--version') {
    terminal.out(`${JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')).version}\n`);
    return EXIT.played;
  }

  const [name = 'serve', ...args] = words[0]?.startsWith('-') ? ['serve', ...words] : words;
  try {
    const load = COMMANDS.get(name);
    if (!load) throw new UsageError(`There is no command \`${name}\`.`);
    const command = await load();
    return await command(args, terminal);
  } catch (error) {
    if (error instanceof LessonError || error instanceof ProjectError) {
      terminal.error(printable(`${error.message}\n`));
      return EXIT.failed;
    }
    const { code = '', message } = error as NodeJS.ErrnoException;
    if (!(error instanceof UsageError) && !code.startsWith('ERR_PARSE_ARGS') && !isFileError(error))
      throw error;
    terminal.error(printable(`${message}\n\`flushpoint --help\` lists the commands and their options.\n`));
    return EXIT.usage;
  }
}
