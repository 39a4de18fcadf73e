import { once } from 'node:events';
import type { ServerResponse } from 'node:http';
import { parseArgs } from 'node:util';
import { watch } from 'chokidar';
import { counted } from '../../runtime/trace/explain/names.ts';
import { LessonError } from '../course/lesson-error.ts';
import { RememberingPlayer } from '../course/remembering-player.ts';
import { mistakeDocument } from '../site/build/html-document.ts';
import { serveSite, type SiteHandler } from '../site/build/serve-site.ts';
import { loadShell } from '../site/build/shell.ts';
import { makeSite } from '../site/build/site.ts';
import { listen, SERVER_OPTIONS, serverSettings } from './listen.ts';
import { openNodeRuntime } from './open-runtime.ts';
import { onlyFolder } from './project-arguments.ts';
import { EXIT, isFileError, printable, type ExitCode, type Terminal } from './terminal.ts';

const RELOAD_SCRIPT = '/dev/reload.js';
const CHANGES = '/dev/changes';
/** An editor may save a file in several writes. */
const SAVING_PAUSE_MS = 100;

export async function devCommand(args: string[], terminal: Terminal): Promise<ExitCode> {
  const { values, positionals } = parseArgs({ args, options: SERVER_OPTIONS, allowPositionals: true });
  const course = onlyFolder(positionals, 'dev');
  const settings = serverSettings(values);
  await loadShell();
  const player = new RememberingPlayer(await openNodeRuntime());
  const pages = new Set<ServerResponse>();
  let serve = await build(course, player, terminal);

  await listen(
    (request, response) => {
      if (request.url === RELOAD_SCRIPT) {
        response.writeHead(200, { 'Content-Type': 'text/javascript' });
        response.end(`new EventSource('${CHANGES}').onmessage = () => location.reload();`);
      } else if (request.url === CHANGES) {
        response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders();
        pages.add(response.on('close', () => pages.delete(response)));
      } else serve(request, response);
    },
    settings,
    terminal,
  );

  let pause: ReturnType<typeof setTimeout> | undefined;
  const watcher = watch(course, { ignoreInitial: true, ignored: /[\\/](\.git|node_modules)$/ });
  watcher.on('error', (error) => terminal.error(`${String(error)}\n`));
  watcher.on('all', () => {
    clearTimeout(pause);
    pause = setTimeout(async () => {
      serve = await build(course, player, terminal);
      for (const page of pages) page.write('data: changed\n\n');
    }, SAVING_PAUSE_MS);
  });
  await once(watcher, 'ready');
  return EXIT.played;
}

/** While the course has a mistake, every page shows it. */
async function build(course: string, player: RememberingPlayer, terminal: Terminal): Promise<SiteHandler> {
  try {
    const site = await makeSite(course, player, { reloadScript: RELOAD_SCRIPT });
    player.forgetUnused();
    terminal.out(`Built ${counted(site.lessonCount, 'lesson')}.\n`);
    return serveSite(site);
  } catch (error) {
    if (!(error instanceof LessonError) && !isFileError(error)) throw error;
    terminal.error(printable(`${error.message}\n`));
    const page = mistakeDocument(error.message, RELOAD_SCRIPT);
    return (_request, response) => response.writeHead(500, { 'Content-Type': 'text/html' }).end(page);
  }
}
