import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Manifest, type ManifestChunk } from 'vite';
import type { PostgresDownload } from '../../src/run/download-postgres.ts';
import { fingerprint } from '../../src/site/build/data-files.ts';
import { DIST, SHELL_FILE, type EntryAssets, type ShellDescription } from '../../src/site/build/shell.ts';
import { DATA_FOLDER_NAME, describePostgres } from './postgres.ts';

/** Each file here is the script of one kind of page. */
const ENTRY_FOLDER = 'src/site/entries';
const ENTRIES = readdirSync(ENTRY_FOLDER).map((file) => file.replace(/\.ts$/, ''));

/** Empties dist/, and bundles into it all that the site of any course needs. */
export async function buildShell(dataFolder: Buffer): Promise<void> {
  const manifest = await bundlePages();
  const postgres = shipPostgres(dataFolder);
  writeFileSync(join(DIST, 'embed.js'), await bundleScript('src/embed/element.ts'));
  const entries = Object.fromEntries(ENTRIES.map((entry) => [entry, assetsOf(entry, manifest)]));
  const shell: ShellDescription = {
    files: filesInDist(),
    entries: entries as ShellDescription['entries'],
    postgres,
    recoveryScript: await bundleScript('src/site/recover.ts'),
    serviceWorker: await bundleScript('src/offline/service-worker.ts'),
  };
  mkdirSync(dirname(SHELL_FILE), { recursive: true });
  writeFileSync(SHELL_FILE, JSON.stringify(shell));
}

function entryPath(entry: string): string {
  return `${ENTRY_FOLDER}/${entry}.ts`;
}

async function bundlePages(): Promise<Manifest> {
  const manifestFile = 'manifest.json';
  await build({
    logLevel: 'warn',
    build: {
      outDir: DIST,
      emptyOutDir: true,
      manifest: manifestFile,
      rolldownOptions: {
        input: ENTRIES.map(entryPath),
        // All that a lesson needs at once is one file, which compresses far better than a dozen.
        output: {
          codeSplitting: {
            groups: [
              { name: 'workbench', test: /site[\\/](LessonPage\.svelte|hydrate-\w+\.ts)/, priority: 1 },
              // These load together, and should not queue up before Postgres.
              { name: 'pictures', test: /views[\\/]spotlight[\\/]|WaitPicture/ },
            ],
          },
        },
      },
    },
  });
  const manifest: Manifest = JSON.parse(readFileSync(join(DIST, manifestFile), 'utf8'));
  rmSync(join(DIST, manifestFile));
  return manifest;
}

/** A classic script that imports nothing. */
async function bundleScript(entry: string): Promise<string> {
  const result = await build({
    configFile: false,
    logLevel: 'warn',
    build: { write: false, lib: { entry, formats: ['iife'], name: 'flushpoint' } },
  });
  const [bundle] = [result].flat();
  if (!bundle || !('output' in bundle)) throw new Error(`${entry} gave no bundle.`);
  return bundle.output[0].code;
}

function shipPostgres(dataFolder: Buffer): PostgresDownload {
  const url = `assets/${fingerprint(dataFolder)}-${DATA_FOLDER_NAME}`;
  writeFileSync(join(DIST, url), dataFolder);
  return describePostgres(url, dataFolder);
}

function filesInDist(): string[] {
  return readdirSync(DIST, { recursive: true, encoding: 'utf8' })
    .filter((name) => statSync(join(DIST, name)).isFile())
    .map((name) => name.replaceAll(sep, '/'))
    .sort();
}

function assetsOf(name: string, manifest: Manifest): EntryAssets {
  const chunkOf = (key: string): ManifestChunk => {
    const chunk = manifest[key];
    if (!chunk) throw new Error(`The bundle has no ${key}.`);
    return chunk;
  };
  const importsOf = (chunk: ManifestChunk): ManifestChunk[] =>
    (chunk.imports ?? []).map(chunkOf).flatMap((imported) => [...importsOf(imported), imported]);

  const entry = chunkOf(entryPath(name));
  const imports = [...new Set(importsOf(entry))];
  const scripts = imports.map(({ file }) => file);
  const styles = [...imports, entry].flatMap(({ css }) => css ?? []);
  const sizes = [entry.file, ...scripts, ...styles].map(
    (file) => gzipSync(readFileSync(join(DIST, file))).length,
  );
  return {
    script: entry.file,
    imports: scripts,
    styles,
    gzippedBytes: sizes.reduce((sum, size) => sum + size),
  };
}
