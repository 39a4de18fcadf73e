import type { PostgresAssets } from '../../runtime/app/index.ts';
import { downloadPostgres, type PostgresDownload } from './download-postgres.ts';

/** A worker that loads the runtime's code while Postgres downloads. */
export interface Launch {
  readonly worker: Worker;
  /** Rejects when the worker has failed to load, or has crashed. */
  readonly crash: Promise<never>;
  readonly assets: Promise<PostgresAssets>;
}

let begun: Launch | undefined;
let reportProgress: (fraction: number) => void = () => undefined;

/** For a page that is sure to need Postgres. It loads while the page comes to life. */
export function giveHeadStart(download: PostgresDownload): void {
  begun = launch(downloadPostgres(download, (fraction) => reportProgress(fraction)));
}

/** Only the first to ask gets it. */
export function takeHeadStart(onProgress: (fraction: number) => void): Launch | undefined {
  const taken = begun;
  begun = undefined;
  if (taken) reportProgress = onProgress;
  return taken;
}

export function launch(assets: Promise<PostgresAssets>): Launch {
  const worker = new Worker(new URL('../worker.ts', import.meta.url), { type: 'module' });
  const crash = new Promise<never>((_, reject) => {
    worker.addEventListener('error', (event) =>
      reject(new Error(event.message || 'The worker did not load.')),
    );
  });
  // Either may fail before anyone waits for it.
  void Promise.allSettled([crash, assets]);
  return { worker, crash, assets };
}
