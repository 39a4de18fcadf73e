import { wrap } from 'comlink';
import type { PostgresAssets } from '../../runtime/app/index.ts';
import type { OpenRuntime } from '../worker.ts';
import { downloadPostgres, type PostgresDownload } from './download-postgres.ts';
import { launch, takeHeadStart, type Launch } from './launch.ts';
import { retrying } from './retrying.ts';
import { Watchdog, withDeadline, type Runner, type RuntimeThread } from './runner.ts';

const START_PATIENCE_MS = 90_000;

export function startRunner(
  download: PostgresDownload,
  onProgress: (fraction: number) => void,
  signal: AbortSignal,
): Promise<Runner> {
  /** Kept, so that replacing a worker needs no network. */
  let assets: Promise<PostgresAssets> | undefined;

  function startThread(): Promise<RuntimeThread> {
    signal.throwIfAborted();
    const launched = takeHeadStart(onProgress) ?? launch(assets ?? downloadPostgres(download, onProgress));
    assets = launched.assets;
    assets.catch(() => (assets = undefined));
    return connect(launched, signal);
  }
  return Watchdog.start(() => retrying(startThread));
}

async function connect({ worker, crash, assets }: Launch, signal: AbortSignal): Promise<RuntimeThread> {
  // Comlink would wait for ever on a worker that is gone.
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
    const downloaded = await assets;
    signal.throwIfAborted();
    const runtime = await withDeadline(
      Promise.race([wrap<OpenRuntime>(worker)(downloaded), death]),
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
