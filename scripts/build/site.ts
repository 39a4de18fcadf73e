import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, type Manifest, type ManifestChunk } from 'vite';
import type { Runtime } from '../../runtime/app/index.ts';
import type { PostgresDownload } from '../../src/run/download-postgres.ts';
import { htmlDocument, type PageAssets } from '../../src/site/html-document.ts';
import { sitePages, type Page } from '../../src/site/pages.ts';
import { DATA_FOLDER_NAME, describePostgres } from './postgres.ts';

const ENTRIES: Page['entry'][] = ['home', 'lesson', 'playground'];
const RENDERER_FOLDER = '.cache/renderer';

export async function buildSite(
  course: string,
  outDir: string,
  runtime: Runtime,
  dataFolder: Buffer,
): Promise<Page[]> {
  const manifest = await bundleForBrowser(outDir);
  const { renderPage } = await bundleRenderer();
  const pages = sitePages(course, runtime, shipPostgres(dataFolder, outDir));

  for (const page of pages) {
    const html = htmlDocument(page, renderPage(page), assetsOf(page, manifest));
    mkdirSync(join(outDir, page.path), { recursive: true });
    writeFileSync(join(outDir, page.path, 'index.html'), html);
  }
  return pages;
}

function entryPath(entry: Page['entry']): string {
  return `src/site/entries/${entry}.ts`;
}

async function bundleForBrowser(outDir: string): Promise<Manifest> {
  const manifestFile = 'manifest.json';
  await build({
    logLevel: 'warn',
    build: {
      outDir,
      emptyOutDir: true,
      manifest: manifestFile,
      rolldownOptions: { input: ENTRIES.map(entryPath) },
    },
  });
  const manifest: Manifest = JSON.parse(readFileSync(join(outDir, manifestFile), 'utf8'));
  rmSync(join(outDir, manifestFile));
  return manifest;
}

async function bundleRenderer(): Promise<typeof import('../../src/site/render-page.ts')> {
  await build({
    logLevel: 'warn',
    build: { ssr: 'src/site/render-page.ts', outDir: RENDERER_FOLDER, copyPublicDir: false },
  });
  return import(pathToFileURL(resolve(RENDERER_FOLDER, 'render-page.js')).href);
}

function shipPostgres(dataFolder: Buffer, outDir: string): PostgresDownload {
  const hash = createHash('sha256').update(dataFolder).digest('hex').slice(0, 8);
  const url = `assets/${hash}-${DATA_FOLDER_NAME}`;
  writeFileSync(join(outDir, url), dataFolder);
  return describePostgres(url, dataFolder);
}

function assetsOf(page: Page, manifest: Manifest): PageAssets {
  const chunkOf = (key: string): ManifestChunk => {
    const chunk = manifest[key];
    if (!chunk) throw new Error(`The bundle has no ${key}.`);
    return chunk;
  };
  const importsOf = (chunk: ManifestChunk): ManifestChunk[] =>
    (chunk.imports ?? []).map(chunkOf).flatMap((imported) => [...importsOf(imported), imported]);

  const entry = chunkOf(entryPath(page.entry));
  const imports = [...new Set(importsOf(entry))];
  return {
    script: entry.file,
    imports: imports.map(({ file }) => file),
    styles: [...imports, entry].flatMap(({ css }) => css ?? []),
  };
}
