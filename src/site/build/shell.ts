import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PACKAGE_ROOT } from '../../cli/own-course.ts';
import { UsageError } from '../../cli/terminal.ts';
import type { PostgresDownload } from '../../run/download-postgres.ts';
import type { PageAssets } from './html-document.ts';
import type { Page } from './pages.ts';

/** Flushpoint's own site, which holds the shell's files too. */
export const DIST: string = join(PACKAGE_ROOT, 'dist');
export const SHELL_FILE: string = join(DIST, 'cli/shell.json');
export const RENDERER_FILE: string = join(DIST, 'cli/renderer.js');

export interface EntryAssets extends PageAssets {
  /** Of all its files. */
  readonly gzippedBytes: number;
}

/** All of a site that is the same for every course. It is bundled once, so that an author needs no bundler. */
export interface ShellDescription {
  /** From `DIST`, and so from the root of any site. */
  readonly files: readonly string[];
  readonly entries: Readonly<Record<Page['entry'] | 'workshop', EntryAssets>>;
  readonly postgres: PostgresDownload;
  /** The code of the service worker, which still lacks its list of files. */
  readonly serviceWorker: string;
  readonly recoveryScript: string;
}

export interface Shell extends ShellDescription {
  renderPage(page: Page): string;
}

export async function loadShell(): Promise<Shell> {
  if (!existsSync(SHELL_FILE))
    throw new UsageError('The site has not been built. Run `npm run build` first.');
  const description: ShellDescription = JSON.parse(readFileSync(SHELL_FILE, 'utf8'));
  const { renderPage } = await import(/* @vite-ignore */ pathToFileURL(RENDERER_FILE).href);
  return { ...description, renderPage };
}
