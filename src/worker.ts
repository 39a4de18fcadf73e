import { expose, proxy, type ProxyMarked } from 'comlink';
import { openRuntime, type PostgresAssets, type Runtime } from '../runtime/app/index.ts';
import { keptReady } from './run/kept-ready.ts';

async function open(assets: PostgresAssets): Promise<Pick<Runtime, 'run'> & ProxyMarked> {
  return proxy(keptReady(await openRuntime(assets)));
}

export type OpenRuntime = typeof open;

expose(open);
