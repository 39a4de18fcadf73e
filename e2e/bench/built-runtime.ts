import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import type * as App from '../../runtime/app/index.ts';
import { loadDataFolder, loadEngine } from '../../src/cli/postgres-files.ts';

const OUT_DIR = 'node_modules/.cache/flushpoint/bench';

/** The runtime bundled as it is shipped. Loaded by tsx, it would spend time on giving each closure its name. */
export async function openBuiltRuntime(): Promise<App.Runtime> {
  await build({
    configFile: false,
    logLevel: 'warn',
    build: { ssr: 'runtime/app/index.ts', outDir: OUT_DIR, target: 'node20', copyPublicDir: false },
  });
  const { openRuntime }: typeof App = await import(pathToFileURL(resolve(OUT_DIR, 'index.js')).href);
  return openRuntime({ ...(await loadEngine()), dataFolder: await loadDataFolder() });
}
