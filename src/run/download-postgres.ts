import fileSystemUrl from '@electric-sql/pglite/pglite.data?url';
import wasmUrl from '@electric-sql/pglite/pglite.wasm?url';
import type { PostgresAssets } from '../../runtime/app/index.ts';

export interface PostgresDownload {
  readonly dataFolderUrl: string;
  /** Of all three files. A host that compresses them does not tell their true length. */
  readonly totalBytes: number;
}

/** Each report is a redraw of the page, which takes time from the download. */
const REPORT_EVERY_MS = 250;

/** The page keeps the assets, so that replacing a worker needs no network. */
export async function downloadPostgres(
  { dataFolderUrl, totalBytes }: PostgresDownload,
  onProgress: (fraction: number) => void,
): Promise<PostgresAssets> {
  const received = new Map<string, number>();

  /** With `fetch`, counting the bytes would mean passing them all through the page's script. */
  function download<Body>(url: string, type: 'arraybuffer' | 'blob'): Promise<Body> {
    return new Promise((resolve, reject) => {
      const request = new XMLHttpRequest();
      request.responseType = type;
      request.onprogress = ({ loaded }) => received.set(url, loaded);
      request.onerror = request.onabort = () => reject(new Error('The download failed.'));
      request.onload = () => {
        if (request.status === 200) resolve(request.response);
        else reject(new Error(`The server answered ${request.status}.`));
      };
      request.open('GET', url);
      request.send();
    });
  }

  const reports = setInterval(() => {
    const bytes = [...received.values()].reduce((sum, each) => sum + each, 0);
    onProgress(Math.min(bytes / totalBytes, 1));
  }, REPORT_EVERY_MS);
  const [wasm, fileSystem, dataFolder] = await Promise.all([
    download<ArrayBuffer>(wasmUrl, 'arraybuffer').then((bytes) => WebAssembly.compile(bytes)),
    download<Blob>(fileSystemUrl, 'blob'),
    download<Blob>(dataFolderUrl, 'blob'),
  ]).finally(() => clearInterval(reports));
  onProgress(1);
  return { wasm, fileSystem, dataFolder };
}
