import { chmodSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';

const COMMAND = 'flushpoint.js';

export async function buildCli(outDir: string, dataFolder: Buffer): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      ssr: 'src/cli/main.ts',
      outDir,
      target: 'node20',
      copyPublicDir: false,
      rolldownOptions: {
        output: { entryFileNames: COMMAND, banner: '#!/usr/bin/env node', codeSplitting: false },
      },
    },
  });
  chmodSync(join(outDir, COMMAND), 0o755);
  writeFileSync(join(outDir, 'postgres.tar.gz'), dataFolder);
}
