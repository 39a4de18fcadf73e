// Postgres starts with over a thousand files. PGlite walks the whole path of each several times and copies its bytes,
// so they are put straight into their folders here.

import { PGlite, type Extension, type postgresMod } from '@electric-sql/pglite';
import { parseTarGzip, type ParsedTarFileItem } from 'nanotar';

/** The part of Emscripten's file system that holds files in memory. */
interface MemoryFileSystem {
  readonly MEMFS: { createNode(folder: object, name: string, mode: number): FileNode };
  readonly FS: {
    mkdirTree(path: string): void;
    lookupPath(path: string): { node: object };
  };
  /** PGlite calls it for each file of `pglite.data`. */
  FS_createDataFile(path: string, name: null, bytes: Uint8Array): void;
}

interface FileNode {
  contents: Uint8Array;
  usedBytes: number;
}

/** A regular file that anyone may read, write and run. */
const FILE_MODE = 0o100777;

/** Lays out Postgres's own files, and those of a packed data folder if there is one. */
export function startingFiles(dataFolder: Blob | undefined): Extension {
  return {
    name: 'starting-files',
    async setup(_engine, options: Partial<postgresMod.PostgresMod>) {
      const entries = dataFolder ? await parseTarGzip(await dataFolder.arrayBuffer()) : [];
      const layOut = (module: object): void => layOutFiles(module as MemoryFileSystem, entries);
      return { emscriptenOpts: { ...options, preRun: [layOut, ...(options.preRun ?? [])] } };
    },
  };
}

function layOutFiles(module: MemoryFileSystem, dataFolder: readonly ParsedTarFileItem[]): void {
  const { FS, MEMFS } = module;
  const folders = new Map<string, object>();

  function folderAt(path: string): object {
    let folder = folders.get(path);
    if (!folder) {
      FS.mkdirTree(path);
      folder = FS.lookupPath(path).node;
      folders.set(path, folder);
    }
    return folder;
  }

  function addFile(path: string, bytes: Uint8Array): void {
    const slash = path.lastIndexOf('/');
    const file = MEMFS.createNode(folderAt(path.slice(0, slash)), path.slice(slash + 1), FILE_MODE);
    file.contents = bytes;
    file.usedBytes = bytes.length;
  }

  module.FS_createDataFile = (path, _name, bytes) => addFile(path, bytes);
  for (const { name, type, data = new Uint8Array() } of dataFolder) {
    const path = `${PGlite.paths.PGDATA}/${name}`;
    if (type === 'directory') folderAt(path);
    else addFile(path, data);
  }
}
