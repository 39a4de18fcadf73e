import { PGlite } from '@electric-sql/pglite';

/** The part of Emscripten's file system that finds a file by its path. */
interface PathFinder {
  readonly ErrnoError: new (errno: number) => Error;
  lookupPath(path: string, options?: LookupOptions): { path: string; node?: FileNode };
}

interface LookupOptions {
  /** Asks for the folder that the file is in. */
  readonly parent?: boolean;
  /** A missing file is no error. */
  readonly noent_okay?: boolean;
}

interface FileNode {
  /** Of a folder: its files by name. */
  readonly contents: Readonly<Record<string, FileNode | undefined>>;
}

const NO_SUCH_FILE = 44;

/** Such as `base/5/16384_fsm`, or its folder. */
const RELATION_FILE = new RegExp(String.raw`^(?:${PGlite.paths.PGDATA}/)?(base/\d+)(?:/(\d[\w.]*))?$`);

/**
 * Emptying or creating a table makes, probes and removes dozens of files, and Emscripten walks and normalises the
 * whole path for each. This goes straight to the database's folder, which stays where it is and holds no links.
 */
export function shortenRelationLookups({ Module }: PGlite): void {
  const files = Module.FS as unknown as PathFinder;
  const walk = files.lookupPath.bind(files);
  const folders = new Map<string, ReturnType<typeof walk>>();

  files.lookupPath = (path, options) => {
    const [, folderPath, name] = RELATION_FILE.exec(path) ?? [];
    if (folderPath === undefined || (name === undefined && options?.parent)) return walk(path, options);
    const folder = folders.get(folderPath) ?? walk(`${PGlite.paths.PGDATA}/${folderPath}`);
    folders.set(folderPath, folder);
    if (name === undefined || options?.parent) return folder;
    const node = folder.node?.contents[name];
    if (!node && !options?.noent_okay) throw new files.ErrnoError(NO_SUCH_FILE);
    return { path: `${folder.path}/${name}`, node };
  };
}
