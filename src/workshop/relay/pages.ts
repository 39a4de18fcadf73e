import { readFile } from 'node:fs/promises';
import type { RequestListener } from 'node:http';
import { extname, join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { htmlDocument } from '../../site/build/html-document.ts';
import type { SiteHandler } from '../../site/build/serve-site.ts';
import { DIST, type Shell } from '../../site/build/shell.ts';
import { PAGE_PATHS, SHORT_JOIN_PATH, type WorkshopData } from '../addresses.ts';
import type { Role } from '../messages.ts';

const TITLES: Record<Role, string> = {
  learner: 'Workshop',
  instructor: 'Your workshop',
  projector: 'Projector',
};
const PACKED_TYPES: Partial<Record<string, string>> = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.wasm': 'application/wasm',
  '.data': 'application/octet-stream',
};

/** Serves the workshop's three pages, and the course behind them. */
export function workshopPages(
  site: SiteHandler,
  shell: Shell,
  data: Pick<WorkshopData, 'lessons' | 'publicUrl'>,
): RequestListener {
  const roles = Object.keys(PAGE_PATHS) as Role[];
  const pages = new Map(
    roles.map((role) => [PAGE_PATHS[role], pageFor({ ...data, role, root: '../../' }, shell)]),
  );
  // A whole class downloads Postgres at once over one Wi-Fi, so each large file is compressed, once.
  const packed = new Map<string, Promise<Buffer>>();

  return (request, response) => {
    const path = (request.url ?? '').replace(/^\/|\?.*/g, '');
    const page = pages.get(path);
    const type = PACKED_TYPES[extname(path)];
    const takesGzip = /\bgzip\b/.test(String(request.headers['accept-encoding']));
    if (page) {
      const headers = {
        'Content-Type': 'text/html; charset=utf-8',
        'Cache-Control': 'no-cache',
        'X-Frame-Options': 'DENY',
      };
      response.writeHead(200, headers).end(page);
    } else if (path.replace(/\/$/, '').toLowerCase() === SHORT_JOIN_PATH) {
      response.writeHead(302, { Location: (path.endsWith('/') ? '../' : '') + PAGE_PATHS.learner }).end();
    } else if (type && takesGzip && path.startsWith('assets/') && shell.files.includes(path)) {
      const body = packed.get(path) ?? readFile(join(DIST, path)).then((bytes) => promisify(gzip)(bytes));
      const headers = {
        'Content-Type': type,
        'Content-Encoding': 'gzip',
        Vary: 'Accept-Encoding',
        'Cache-Control': 'max-age=31536000, immutable',
      };
      packed.set(path, body);
      body.then(
        (bytes) => response.writeHead(200, headers).end(bytes),
        () => site(request, response),
      );
    } else {
      site(request, response);
    }
  };
}

function pageFor(data: WorkshopData, shell: Shell): string {
  const page = { title: `${TITLES[data.role]} · Flushpoint`, description: 'A Flushpoint workshop.', data };
  return htmlDocument(page, '<noscript>A workshop needs JavaScript.</noscript>', shell.entries.workshop);
}
