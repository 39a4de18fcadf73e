import { expose, proxy, type ProxyMarked } from 'comlink';
import { openRuntime, type PostgresAssets, type Runtime } from '../runtime/app/index.ts';

async function open(assets: PostgresAssets): Promise<Runtime & ProxyMarked> {
  return proxy(await openRuntime(assets));
}

export type OpenRuntime = typeof open;

expose(open);
