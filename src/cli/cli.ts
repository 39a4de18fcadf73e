import { raceCommand } from './race-command.ts';
import { runCommand } from './run-command.ts';
import { scriptCommand } from './script-command.ts';
import { EXIT, UsageError, type ExitCode, type Terminal } from './terminal.ts';

const USAGE = `Usage:
  flushpoint run FOLDER [--json | --trace] [--grails 7|2.5] [--order "2 3 2"]
      Plays a Grails folder's requests.http, and tells the story of each request.
      --json prints the responses, statements and rows; --trace prints every event.
  flushpoint race FOLDER [--json] [--grails 7|2.5] [--limit RUNS] [--no-pruning]
      Tries every order of the threads, and groups the orders by how they end.
  flushpoint script FILE... [--parse-only]
      Runs plain Groovy with no database, or only looks for syntax errors.

Exit codes: 0 played, 1 failed to compile, start or finish, 2 wrong usage, 3 not supported.
`;

const COMMANDS = new Map([
  ['run', runCommand],
  ['race', raceCommand],
  ['script', scriptCommand],
]);

export async function cli([name, ...args]: string[], terminal: Terminal): Promise<ExitCode> {
  if ([name, ...args].some((word) => word === '--help' || word === '-h')) {
    terminal.out(USAGE);
    return EXIT.played;
  }
  try {
    const command = COMMANDS.get(name ?? '');
    if (!command)
      throw new UsageError(name === undefined ? 'Name a command.' : `There is no command \`${name}\`.`);
    return await command(args, terminal);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const isUnreadable = ['EACCES', 'ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP'].includes(code);
    if (!(error instanceof UsageError) && !code.startsWith('ERR_PARSE_ARGS') && !isUnreadable) throw error;
    terminal.error(`${message}\n\n${USAGE}`);
    return EXIT.usage;
  }
}
