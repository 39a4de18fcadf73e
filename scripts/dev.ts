import type { ServerResponse } from 'node:http';
import { createServer, type Connect, type ViteDevServer } from 'vite';
import { loadDataFolder, openNodeRuntime } from '../src/cli/open-runtime.ts';
import { RememberingPlayer } from '../src/course/remembering-player.ts';
import { htmlDocument, inlineHead } from '../src/site/build/html-document.ts';
import { siteContent } from '../src/site/build/pages.ts';
import { DATA_FOLDER_NAME, describePostgres } from './build/postgres.ts';

const dataFolder = Buffer.from(await (await loadDataFolder()).arrayBuffer());
const player = new RememberingPlayer(await openNodeRuntime());
const postgres = describePostgres(DATA_FOLDER_NAME, dataFolder);

/** Lessons are read and recorded for each visit, so reloading a page shows an edit to one. */
async function servePage(
  vite: ViteDevServer,
  path: string,
  response: ServerResponse,
  next: Connect.NextFunction,
): Promise<void> {
  const { pages, data } = siteContent('lessons', player, postgres);
  const json = data.texts.get(path.slice(1));
  if (json) return void response.end(json);
  const page = pages.find((each) => `/${each.path}` === path);
  if (!page) return next();

  const { renderPage } = await vite.ssrLoadModule('/src/site/render-page.ts');
  const assets = { script: `src/site/entries/${page.entry}.ts`, imports: [], styles: [] };
  const html = htmlDocument(page, renderPage(page), { ...assets, ...inlineHead(page.entry) });
  response.setHeader('Content-Type', 'text/html').end(html);
}

const server = await createServer({ appType: 'custom', server: { host: '127.0.0.1' } });
server.middlewares.use(`/${DATA_FOLDER_NAME}`, (_request, response) => response.end(dataFolder));
server.middlewares.use((request, response, next) => {
  const [path = ''] = (request.url ?? '').split('?');
  if (/\/$|^\/assets\/.*\.json$/.test(path)) servePage(server, path, response, next).catch(next);
  else next();
});
await server.listen();
server.printUrls();
