import fileSystemUrl from '@electric-sql/pglite/pglite.data?url';
import wasmUrl from '@electric-sql/pglite/pglite.wasm?url';
import type { PostgresAssets } from '../../runtime/app/index.ts';

export interface PostgresDownload {
  readonly dataFolderUrl: string;
  /** Of all three files. A host that compresses them does not tell their true length. */
  readonly totalBytes: number;
}

/** Each stage is a redraw of the page, which takes time from the download. */
const STAGES = 20;

/** The page keeps the assets, so that replacing a worker needs no network. */
export async function downloadPostgres(
  { dataFolderUrl, totalBytes }: PostgresDownload,
  onProgress: (fraction: number) => void,
): Promise<PostgresAssets> {
  let received = 0;

  async function fetchCounting(url: string, type: string): Promise<Response> {
    const response = await fetch(url);
    if (!response.ok || !response.body) throw new Error(`The server answered ${response.status}.`);

    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, output): void {
        received += chunk.length;
        onProgress(Math.min(Math.floor((STAGES * received) / totalBytes) / STAGES, 1));
        output.enqueue(chunk);
      },
    });
    // The type is set here because static hosts do not agree on it.
    return new Response(response.body.pipeThrough(counter), { headers: { 'Content-Type': type } });
  }

  const [wasm, fileSystem, dataFolder] = await Promise.all([
    WebAssembly.compileStreaming(fetchCounting(wasmUrl, 'application/wasm')),
    fetchCounting(fileSystemUrl, 'application/octet-stream').then((response) => response.blob()),
    fetchCounting(dataFolderUrl, 'application/gzip').then((response) => response.blob()),
  ]);
  return { wasm, fileSystem, dataFolder };
}
