import { includedPaths } from '../../runtime/app/included-paths.ts';
import { decodeText } from './decode-text.ts';
import { isLitter, MOST_SOURCE_MEGABYTES, type Entry } from './gather.ts';
import { cleanPath } from './paths.ts';
import { ProjectError } from './project-error.ts';
import { refuseLargeZip, zipEntries } from './read-zip.ts';

/** A file that was picked or dropped, with its path from where it was taken. */
export interface ChosenFile {
  readonly path: string;
  readonly file: File;
}

const MAY_BE_SOURCE = /\.(groovy|gsp|gson|java|properties|ya?ml|http)$/i;

/** Empties the picker, so that the same files can be picked again. */
export function pickedFiles(picker: HTMLInputElement): ChosenFile[] {
  const files = [...(picker.files ?? [])].map((file) => ({
    path: file.webkitRelativePath || file.name,
    file,
  }));
  picker.value = '';
  return files;
}

/** A browser reads a file only asynchronously, so all that the project could need is read ahead. */
export async function entriesOfFiles(chosen: readonly ChosenFile[]): Promise<Entry[]> {
  const [only] = chosen;
  if (only && chosen.length === 1 && /\.zip$/i.test(only.path)) {
    refuseLargeZip(only.path, only.file.size);
    return zipEntries(only.path, await bytesOf(only.file));
  }

  const files = chosen.map(({ path, file }) => ({ path: cleanPath(path), file }));
  const isReadable = ({ path, file }: ChosenFile): boolean =>
    !isLitter(path) && file.size <= MOST_SOURCE_MEGABYTES * 1e6;
  const requests = files.filter((each) => isReadable(each) && each.path.endsWith('.http'));
  const texts = await Promise.all(requests.map(async ({ file }) => decodeText(await bytesOf(file)).text));
  const included = texts.flatMap(includedPaths).map((name) => `/${name.normalize('NFC')}`);

  const entries: Entry[] = [];
  for (const each of files) {
    const { path, file } = each;
    const isNeeded = MAY_BE_SOURCE.test(path) || included.some((name) => `/${path}`.endsWith(name));
    const bytes = isNeeded && isReadable(each) ? await bytesOf(file) : undefined;
    entries.push({ path, size: file.size, read: () => bytes ?? unread(path) });
  }
  return entries;
}

async function bytesOf(file: File): Promise<Uint8Array> {
  return new Uint8Array(await file.arrayBuffer());
}

function unread(path: string): never {
  throw new ProjectError(`${path} could not be read.`);
}
