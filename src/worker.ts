import { expose, proxy, type ProxyMarked } from 'comlink';
import { openRuntime, type PostgresAssets, type Runtime } from '../runtime/app/index.ts';

async function open(assets: PostgresAssets): Promise<Runtime & ProxyMarked> {
  const runtime = await openRuntime(assets);
  return proxy<Runtime>({
    ...runtime,
    run(project, options) {
      // By then the result has left, and the learner is looking at it or typing.
      setTimeout(() => runtime.tidy());
      return runtime.run(project, options);
    },
  });
}

export type OpenRuntime = typeof open;

expose(open);
