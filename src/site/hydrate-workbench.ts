import type { Component } from 'svelte';
import { giveHeadStart } from '../run/launch.ts';
import { hydratePage } from './hydrate-page.ts';
import { pageDataOf, type WorkbenchData } from './page-data.ts';

/** For a page that runs its project as soon as it can. All that it needs to be stepped has arrived by now. */
export function hydrateWorkbench<Data extends WorkbenchData>(page: Component<{ data: Data }>): void {
  const data = pageDataOf<Data>(document);
  giveHeadStart(data.postgres);
  import('../run/start-runner.ts').catch(() => undefined);
  hydratePage(page, data);
}
