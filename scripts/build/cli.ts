import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { build } from 'vite';
import { RENDERER_FILE } from '../../src/site/build/shell.ts';
import { buildTypes } from './types.ts';

const OUT_DIR = dirname(RENDERER_FILE);
const LIBRARY = 'src/library.ts';
const COMMAND = 'flushpoint.js';

/** The command, the library and the renderer of pages. Whatever the package does not install is bundled. */
export async function buildCli(dataFolder: Buffer): Promise<void> {
  const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
  await build({
    logLevel: 'warn',
    ssr: { noExternal: true, external: Object.keys(dependencies) },
    build: {
      ssr: true,
      outDir: OUT_DIR,
      emptyOutDir: false,
      target: 'node20',
      copyPublicDir: false,
      rolldownOptions: {
        // Only a browser ever loads it.
        external: [/MonacoEditor\.svelte$/],
        input: {
          [basename(COMMAND, '.js')]: 'src/cli/main.ts',
          [basename(RENDERER_FILE, '.js')]: 'src/site/render-page.ts',
          library: LIBRARY,
        },
        output: {
          // The code finds the package's other files from its own folder, so every chunk stays in that one.
          chunkFileNames: '[name]-[hash].js',
          banner: ({ fileName }) => (fileName === COMMAND ? '#!/usr/bin/env node' : ''),
        },
      },
    },
  });
  buildTypes(LIBRARY, join(OUT_DIR, 'types'));
  chmodSync(join(OUT_DIR, COMMAND), 0o755);
  writeFileSync(join(OUT_DIR, 'postgres.tar.gz'), dataFolder);
}
