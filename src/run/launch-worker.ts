export interface LaunchedWorker {
  readonly worker: Worker;
  /** Rejects when the worker has failed to load, or has crashed. */
  readonly crash: Promise<never>;
}

let launchedEarly: LaunchedWorker | undefined;

/** For a page that is sure to need the runtime. The next call of `launchWorker` gets this one. */
export function launchWorkerEarly(): void {
  launchedEarly = launchWorker();
}

export function launchWorker(): LaunchedWorker {
  const launched = launchedEarly ?? newWorker();
  launchedEarly = undefined;
  return launched;
}

function newWorker(): LaunchedWorker {
  const worker = new Worker(new URL('../worker.ts', import.meta.url), { type: 'module' });
  const crash = new Promise<never>((_, reject) => {
    worker.addEventListener('error', (event) =>
      reject(new Error(event.message || 'The worker did not load.')),
    );
  });
  // It may fail before anyone waits for it.
  crash.catch(() => undefined);
  return { worker, crash };
}
