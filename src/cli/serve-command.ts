import { parseArgs } from 'node:util';
import { serveCourse } from '../site/build/serve-site.ts';
import { loadShell } from '../site/build/shell.ts';
import { listen, SERVER_OPTIONS, serverSettings } from './listen.ts';
import { EXIT, type ExitCode, type Terminal } from './terminal.ts';

export async function serveCommand(args: string[], terminal: Terminal): Promise<ExitCode> {
  const { values } = parseArgs({ args, options: SERVER_OPTIONS });
  const settings = serverSettings(values);
  await loadShell();
  await listen(await serveCourse(), settings, terminal);
  return EXIT.played;
}
