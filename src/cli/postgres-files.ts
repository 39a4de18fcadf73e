import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { makeDataFolder, type PostgresAssets } from '../../runtime/app/index.ts';
import { fingerprint } from '../site/build/data-files.ts';

const PGLITE = path.dirname(createRequire(import.meta.url).resolve('@electric-sql/pglite'));
/** The build puts the data folder beside the bundled command. */
const SHIPPED = path.join(import.meta.dirname, 'postgres.tar.gz');
/** From the sources it is made once. Installing other packages empties this folder. */
const CACHE = path.join(import.meta.dirname, '../../node_modules/.cache/flushpoint');
/** The sources that decide what a data folder holds. */
const RECIPE = ['data-folder.ts', 'engine.ts', 'row-capture.ts'].map((name) =>
  path.join(import.meta.dirname, '../../runtime/database', name),
);

export async function loadEngine(): Promise<PostgresAssets> {
  const [wasm, fileSystem] = await Promise.all([
    readFile(path.join(PGLITE, 'pglite.wasm')).then((bytes) => WebAssembly.compile(bytes)),
    readBlob(path.join(PGLITE, 'pglite.data')),
  ]);
  return { wasm, fileSystem };
}

export async function loadDataFolder(): Promise<Blob> {
  if (existsSync(SHIPPED)) return readBlob(SHIPPED);
  const recipe = Buffer.concat(await Promise.all(RECIPE.map((file) => readFile(file))));
  const cached = path.join(CACHE, `postgres-${fingerprint(recipe)}.tar.gz`);
  if (existsSync(cached)) return readBlob(cached);

  const folder = await makeDataFolder(await loadEngine());
  await mkdir(CACHE, { recursive: true });
  // Several test processes may get here at once, and none may read half a file.
  const draft = `${cached}.${process.pid}`;
  await writeFile(draft, new Uint8Array(await folder.arrayBuffer()));
  await rename(draft, cached);
  return folder;
}

async function readBlob(file: string): Promise<Blob> {
  return new Blob([await readFile(file)]);
}
