import { wrap } from 'comlink';
import type { PostgresAssets } from '../../runtime/app/index.ts';
import type { OpenRuntime } from '../worker.ts';
import { downloadPostgres, type PostgresDownload } from './download-postgres.ts';
import { launchWorker } from './launch-worker.ts';
import { retrying } from './retrying.ts';
import { Watchdog, withDeadline, type Runner, type RuntimeThread } from './runner.ts';

const START_PATIENCE_MS = 90_000;

export function startRunner(
  download: PostgresDownload,
  onProgress: (fraction: number) => void,
  signal: AbortSignal,
): Promise<Runner> {
  let assets: PostgresAssets | undefined;
  const loadAssets = async (): Promise<PostgresAssets> =>
    (assets ??= await downloadPostgres(download, onProgress));
  return Watchdog.start(() => retrying(() => startWorker(loadAssets, signal)));
}

/** The worker loads the runtime's code while Postgres downloads. */
async function startWorker(
  loadAssets: () => Promise<PostgresAssets>,
  signal: AbortSignal,
): Promise<RuntimeThread> {
  signal.throwIfAborted();
  const { worker, crash } = launchWorker();
  // Comlink would wait for ever on a worker that has failed to load, or has crashed.
  const death = new Promise<never>((_, reject) => {
    crash.catch(reject);
    signal.addEventListener('abort', () => {
      worker.terminate();
      reject(signal.reason);
    });
  });
  // The download goes on to its end, so that another try need not repeat it.
  death.catch(() => undefined);

  try {
    const assets = await loadAssets();
    signal.throwIfAborted();
    const runtime = await withDeadline(
      Promise.race([wrap<OpenRuntime>(worker)(assets), death]),
      START_PATIENCE_MS,
    );
    return {
      run: (project, options) => Promise.race([runtime.run(project, options), death]),
      terminate: () => worker.terminate(),
    };
  } catch (error) {
    worker.terminate();
    throw error;
  }
}
