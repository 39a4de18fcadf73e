import { existsSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import { unescape } from 'node:querystring';
import sirv from 'sirv';
import { openNodeRuntime } from '../../cli/open-runtime.ts';
import { DIST } from './shell.ts';
import type { Site } from './site.ts';

/** Without `next`, it answers 404 for what the site does not have. */
export type SiteHandler = (request: IncomingMessage, response: ServerResponse, next?: () => void) => void;

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
};

/** Serves the course in a folder, or else Flushpoint's own, which is built already. */
export async function serveCourse(course?: string): Promise<SiteHandler> {
  if (course === undefined) return serveDist();
  const [{ makeSite }, runtime] = await Promise.all([import('./site.ts'), openNodeRuntime()]);
  return serveSite(await makeSite(course, runtime).finally(() => runtime.close()));
}

export function serveSite({ files, shellFiles }: Site): SiteHandler {
  const fromDist = serveDist();
  return (request, response, next = () => notFound(response)) => {
    const name = fileNameOf(request);
    const text = files.get(name);
    if (text !== undefined) {
      const headers = {
        'Content-Type': `${TYPES[extname(name)]}; charset=utf-8`,
        'Cache-Control': 'no-cache',
      };
      response.writeHead(200, headers).end(text);
    } else if (files.has(`${name}/index.html`)) addSlash(request, response);
    else if (shellFiles.includes(name)) fromDist(request, response, next);
    else next();
  };
}

function serveDist(): SiteHandler {
  const serve = sirv(DIST, {
    etag: true,
    setHeaders(response, path): void {
      const isHashed = path.startsWith('/assets/');
      response.setHeader('Cache-Control', isHashed ? 'max-age=31536000, immutable' : 'no-cache');
    },
  });
  return (request, response, next = () => notFound(response)) => {
    const name = fileNameOf(request);
    if (name.startsWith('cli/')) next();
    else if (extname(name) === '' && existsSync(join(DIST, name, 'index.html'))) addSlash(request, response);
    else serve(request, response, next);
  };
}

function urlOf({ url = '/' }: IncomingMessage): URL {
  return new URL(`http://site/${url.replace(/^\/+/, '')}`);
}

function fileNameOf(request: IncomingMessage): string {
  const name = urlOf(request).pathname.replace(/\/$/, '/index.html').slice(1);
  return unescape(name);
}

/** A page's links are relative to its folder. */
function addSlash(request: IncomingMessage, response: ServerResponse): void {
  const { pathname, search } = urlOf(request);
  response.writeHead(301, { Location: `./${pathname.split('/').at(-1)}/${search}` }).end();
}

function notFound(response: ServerResponse): void {
  response.writeHead(404, { 'Content-Type': 'text/plain' }).end('There is no such page.');
}
