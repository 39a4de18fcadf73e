import * as v from 'valibot';
import { failureOf } from './saved-work.svelte.ts';
import { furthestProgress, hasEdits, parseWork, Work, workKey } from './work.ts';

type Store = Pick<Storage, 'getItem' | 'setItem' | 'removeItem' | 'key' | 'length'>;

export const PROGRESS_FILE_NAME = 'flushpoint-progress.json';
const FORMAT = 'flushpoint-progress';

const Header = v.pipe(
  v.string(),
  v.parseJson(),
  v.looseObject({ format: v.literal(FORMAT), version: v.number() }),
);
/** Each page's work by the page's path. */
const Pages = v.record(v.string(), Work);

/** Nothing has been changed when this is thrown. */
export class ProgressFileError extends Error {}

/** The work of every page in the store, also of lessons that the course no longer has. */
export function storedPages(store: Store): Record<string, Work> {
  const prefix = workKey('');
  const keys = Array.from({ length: store.length }, (_, position) => store.key(position) ?? '');
  return Object.fromEntries(
    keys.flatMap((key) => {
      const work = key.startsWith(prefix) ? parseWork(store.getItem(key) ?? '') : undefined;
      return work ? [[key.slice(prefix.length), work]] : [];
    }),
  );
}

export function progressText(pages: Record<string, Work>): string {
  return `${JSON.stringify({ format: FORMAT, version: 1, pages }, null, 2)}\n`;
}

/** Adds a file's work to the store: all of it, or none. It counts the pages, and those whose edits gave way. */
export function importProgress(text: string, store: Store): { pages: number; replaced: number } {
  const pages = Object.entries(parseProgress(text));
  const written = new Map<string, string | null>();
  const write = (key: string, value: string): void => {
    const before = store.getItem(key);
    store.setItem(key, value);
    written.set(key, before);
  };
  let replaced = 0;
  try {
    for (const [page, imported] of pages) {
      const key = workKey(page);
      const stored = store.getItem(key);
      const own = stored === null ? undefined : parseWork(stored);
      if (stored !== null && !own) write(`${key}:unreadable:${Date.now()}`, stored);
      if (own && replacesEdits(own, imported)) replaced++;
      write(key, JSON.stringify(own ? joined(own, imported) : imported));
    }
  } catch (error) {
    for (const [key, before] of [...written].reverse()) {
      if (before === null) store.removeItem(key);
      else store.setItem(key, before);
    }
    throw new ProgressFileError(`This browser’s storage is ${failureOf(error)}, so nothing was imported.`);
  }
  return { pages: pages.length, replaced };
}

function parseProgress(text: string): Record<string, Work> {
  const header = v.safeParse(Header, text);
  if (!header.success)
    throw new ProgressFileError('This is not a file of progress from Flushpoint, or it is cut off.');
  if (header.output.version !== 1)
    throw new ProgressFileError('This file comes from a newer Flushpoint. Reload the page, and try again.');
  const pages = v.safeParse(Pages, header.output.pages);
  if (pages.success) return pages.output;
  throw new ProgressFileError(`This file is damaged at “${v.getDotPath(pages.issues[0]) ?? 'pages'}”.`);
}

function replacesEdits(own: Work, imported: Work): boolean {
  return hasEdits(own) && hasEdits(imported) && JSON.stringify(own.edits) !== JSON.stringify(imported.edits);
}

function joined(own: Work, imported: Work): Work {
  const undo = replacesEdits(own, imported)
    ? [...own.undo, { action: 'import', files: own.edits, areAllEdits: true }]
    : own.undo;
  return { ...(hasEdits(imported) ? imported : own), ...furthestProgress(own, imported), undo };
}
