import type { Component } from 'svelte';
import { launchWorkerEarly } from '../run/launch-worker.ts';
import { hydratePage } from './hydrate-page.ts';

/** For a page that runs its project as soon as it can. The runtime's code arrives while the page comes to life. */
export function hydrateWorkbench<Data>(page: Component<{ data: Data }>): void {
  launchWorkerEarly();
  import('../run/start-runner.ts').catch(() => undefined);
  hydratePage(page);
}
