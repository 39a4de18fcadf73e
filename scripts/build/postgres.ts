import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { PostgresDownload } from '../../src/run/download-postgres.ts';

/** Not `.gz`: some hosts serve that as an encoding, and the browser would unpack it on the way. */
export const DATA_FOLDER_NAME = 'data-folder.bin';

const ENGINE_FILES = ['@electric-sql/pglite/pglite.wasm', '@electric-sql/pglite/pglite.data'];

export function describePostgres(dataFolderUrl: string, dataFolder: Buffer): PostgresDownload {
  const { resolve } = createRequire(import.meta.url);
  const totalBytes = ENGINE_FILES.reduce(
    (sum, file) => sum + statSync(resolve(file)).size,
    dataFolder.length,
  );
  return { dataFolderUrl, totalBytes };
}
