import type { Player } from '../../course/record.ts';
import { fingerprint } from './data-files.ts';
import { withinFirstLoad } from './first-load.ts';
import { htmlDocument, inlineHead } from './html-document.ts';
import { siteContent, type Page } from './pages.ts';
import { loadShell } from './shell.ts';

/** A course as static files. Paths start at the site's root. */
export interface Site {
  /** The pages and their data. */
  readonly files: ReadonlyMap<string, string>;
  /** What it takes over from the shell. */
  readonly shellFiles: readonly string[];
  readonly lessonCount: number;
}

export interface SiteOptions {
  /** A site that is being written keeps no copy in the browser, and reloads with this script. */
  readonly reloadScript?: string;
}

/** Reads and records the course in a folder. A mistake in it is thrown as a `LessonError`. */
export async function makeSite(
  course: string,
  player: Player,
  { reloadScript }: SiteOptions = {},
): Promise<Site> {
  const shell = await loadShell();
  const { pages, data } = siteContent(course, player, shell.postgres);
  const build = reloadScript ? undefined : fingerprint(JSON.stringify([shell, pages]));

  const files = new Map(data.texts);
  for (const page of pages) {
    const inline = inlineHead(page.entry, shell.recoveryScript);
    const head = { ...shell.entries[page.entry], ...inline, build, reloadScript };
    const render = (each: Page): string => htmlDocument(each, shell.renderPage(each), head);
    const html =
      page.entry === 'lesson'
        ? withinFirstLoad(page.data, head.gzippedBytes, (cut) => render({ ...page, data: cut }))
        : render(page);
    files.set(`${page.path}index.html`, html);
  }
  if (build) {
    const offline = [...pages.map(({ path }) => path), ...shell.files, ...data.offline];
    files.set(
      'sw.js',
      `const BUILD = ${JSON.stringify({ id: build, files: offline })};\n${shell.serviceWorker}`,
    );
  }
  return {
    files,
    shellFiles: shell.files,
    lessonCount: pages.filter(({ entry }) => entry === 'lesson').length,
  };
}
