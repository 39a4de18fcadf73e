import { parseArgs } from 'node:util';
import { serveCourse } from '../site/build/serve-site.ts';
import { loadShell } from '../site/build/shell.ts';
import { listen, SERVER_OPTIONS } from './listen.ts';
import { EXIT, type ExitCode, type Terminal } from './terminal.ts';

export async function serveCommand(args: string[], terminal: Terminal): Promise<ExitCode> {
  const { values } = parseArgs({ args, options: SERVER_OPTIONS });
  await loadShell();
  await listen(await serveCourse(), values, terminal);
  return EXIT.played;
}
