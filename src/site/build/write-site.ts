import fs from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { UsageError } from '../../cli/terminal.ts';
import { DIST } from './shell.ts';
import type { Site } from './site.ts';

/** Lists what a build wrote, so that the next one can take it away and leave every other file alone. */
const LIST_FILE = '.flushpoint-site.json';
const List = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ version: v.literal(1), files: v.array(v.string()) }),
);

/** Refuses a folder in which the site would overwrite something that no earlier build wrote. */
export function writeSite(site: Site, outDir: string): void {
  const names = [...site.shellFiles, ...site.files.keys()];
  const earlier = earlierFiles(outDir);
  const taken = names.find((name) => !earlier.includes(name) && fs.existsSync(path.join(outDir, name)));
  if (taken)
    throw new UsageError(`${path.join(outDir, taken)} would be overwritten. Choose an empty folder.`);

  // The list comes first, so that a build which is cut short does not stand in the way of the next.
  const list = (files: string[]): void => write(outDir, LIST_FILE, JSON.stringify({ version: 1, files }));
  list([...new Set([...earlier, ...names])]);
  for (const name of site.shellFiles) write(outDir, name, fs.readFileSync(path.join(DIST, name)));
  writePages(site, outDir);
  for (const name of earlier) if (!names.includes(name)) remove(path.join(outDir, name));
  list(names);
}

export function writePages({ files }: Site, outDir: string): void {
  for (const [name, text] of files) write(outDir, name, text);
}

function write(outDir: string, name: string, content: string | Uint8Array): void {
  const file = path.join(outDir, name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
}

function remove(file: string): void {
  const folder = path.dirname(file);
  if (!fs.existsSync(file)) return;
  fs.rmSync(file);
  if (fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
}

function earlierFiles(outDir: string): string[] {
  const file = path.join(outDir, LIST_FILE);
  const list = v.safeParse(List, fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '');
  return list.success ? list.output.files.filter((name) => !name.split(/[\\/]/).includes('..')) : [];
}
