import fs from 'node:fs';
import path from 'node:path';
import type { Project } from '../../runtime/app/index.ts';
import { decodeText } from '../project/decode-text.ts';
import {
  gatherApplication,
  gatherAtTop,
  isLitter,
  isSource,
  type Entry,
  type Gathered,
} from '../project/gather.ts';
import { withoutBuildFiles } from '../project/gradle-project.ts';
import { ProjectError } from '../project/project-error.ts';
import { refuseLargeZip, zipEntries } from '../project/read-zip.ts';

/** Folders at the top that may hold many thousands of files, and none that a run reads. */
const BUILD_OUTPUT = /^(build|target|out|bin)$/;

export function readProject(folderOrZip: string): Project {
  return readGathered(folderOrZip).project;
}

/** A folder is taken as it stands. In a zip, the application may lie in a top folder. */
export function readGathered(folderOrZip: string): Gathered {
  const entries = entriesOf(folderOrZip);
  const gathered = (isZip(folderOrZip) && gatherApplication(entries)) || gatherAtTop(entries);
  return { ...gathered, project: withoutBuildFiles(gathered.project) };
}

export function readText(file: string): string {
  return decodeText(fs.readFileSync(file)).text;
}

export function isZip(file: string): boolean {
  return /\.zip$/i.test(file) && fs.statSync(file, { throwIfNoEntry: false })?.isFile() === true;
}

/** The files of a folder or a zip, or else the one file. */
export function entriesOf(source: string): Entry[] {
  const stats = fs.statSync(source);
  if (stats.isDirectory()) return entriesBelow(fs.realpathSync(source), '');
  if (!isZip(source))
    return [{ path: path.basename(source), size: stats.size, read: () => fs.readFileSync(source) }];
  refuseLargeZip(source, stats.size);
  return zipEntries(source, fs.readFileSync(source));
}

/** `ancestors` are the real paths of the folders on the way, to which a link could lead back. */
function entriesBelow(root: string, folder: string, ancestors: readonly string[] = [root]): Entry[] {
  return fs.readdirSync(path.join(root, folder)).flatMap((name) => {
    const relative = folder + name;
    const file = path.join(root, relative);
    const stats = isLitter(name) ? undefined : fs.statSync(file, { throwIfNoEntry: false });
    if (!stats || (stats.isDirectory() && BUILD_OUTPUT.test(relative))) return [];

    const real = fs.realpathSync(file);
    if (!real.startsWith(root + path.sep) && real !== root) {
      if (!isSource(stats.isDirectory() ? `${relative}/Any.groovy` : relative)) return [];
      throw new ProjectError(`${relative} is a link that leads out of the project’s folder.`);
    }
    if (stats.isDirectory())
      return ancestors.includes(real) ? [] : entriesBelow(root, `${relative}/`, [...ancestors, real]);
    return stats.isFile()
      ? [{ path: relative.normalize('NFC'), size: stats.size, read: () => fs.readFileSync(file) }]
      : [];
  });
}
