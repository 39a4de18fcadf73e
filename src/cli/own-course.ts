import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The package's root, from `src/cli` and from `dist/cli` alike. */
export const PACKAGE_ROOT: string = join(import.meta.dirname, '../..');
export const OWN_COURSE: string = join(PACKAGE_ROOT, 'lessons');

export function ownLessonSlugs(): string[] {
  if (!existsSync(OWN_COURSE)) return [];
  return readdirSync(OWN_COURSE, { withFileTypes: true })
    .filter((part) => part.isDirectory())
    .flatMap((part) => readdirSync(join(OWN_COURSE, part.name)))
    .map((name) => name.replace(/^\d+-/, ''));
}
