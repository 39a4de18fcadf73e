import { unzipSync, type UnzipFileFilter, type Unzipped } from 'fflate';
import type { Entry } from './gather.ts';
import { cleanPath } from './paths.ts';
import { ProjectError } from './project-error.ts';

export const MOST_ZIP_MEGABYTES = 100;
const MOST_ENTRIES = 100_000;

export function refuseLargeZip(name: string, size: number): void {
  if (size > MOST_ZIP_MEGABYTES * 1e6)
    throw new ProjectError(`${name} is larger than ${MOST_ZIP_MEGABYTES} MB, which is the limit for a zip.`);
}

/** An entry is unpacked only when it is read, and never past the size that it states. */
export function zipEntries(name: string, bytes: Uint8Array): Entry[] {
  refuseLargeZip(name, bytes.length);
  const unzip = (filter: UnzipFileFilter): Unzipped => {
    try {
      return unzipSync(bytes, { filter });
    } catch (error) {
      if (error instanceof ProjectError) throw error;
      throw new ProjectError(`${name} cannot be read as a zip. It may be cut off, or need a password.`);
    }
  };

  const entries: Entry[] = [];
  let count = 0;
  unzip(({ name: stored, size, originalSize }) => {
    if (++count > MOST_ENTRIES) throw new ProjectError(`${name} has more than ${MOST_ENTRIES} entries.`);
    const read = (): Uint8Array => unzip((entry) => entry.name === stored)[stored] ?? new Uint8Array();
    if (!/[\\/]$/.test(stored))
      entries.push({ path: cleanPath(nameOf(stored)), size: Math.max(size, originalSize), read });
    return false;
  });
  return entries;
}

/** What the bytes from 0x80 on stand for in the names that Windows writes into a zip. */
const CODE_PAGE_437 = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ';

/** A name that is not marked as UTF-8 arrives with one character for each byte. macOS writes UTF-8 all the same. */
function nameOf(stored: string): string {
  if (/[^\0-\xff]/.test(stored)) return stored;
  const bytes = Uint8Array.from(stored, (character) => character.charCodeAt(0));
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return stored.replace(/[\x80-\xa5]/g, (character) =>
      CODE_PAGE_437.charAt(character.charCodeAt(0) - 0x80),
    );
  }
}
