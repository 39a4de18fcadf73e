import fs from 'node:fs';
import path from 'node:path';
import { fileText } from '../../runtime/app/file-content.ts';
import type { Project } from '../../runtime/app/index.ts';
import { includedPaths } from '../../runtime/app/requests-file.ts';

/** The parts of a Grails folder that a run reads. Build output and tools are left alone. */
const ROOTS = ['grails-app', 'src'];
const TEXT_FILE = /\.(groovy|gsp|gson|java|properties|ya?ml|http)$/;

export function readProject(folder: string): Project {
  const paths = [...ROOTS.flatMap((root) => filesBelow(folder, root)), ...filesBeside(folder)];
  const sources = paths.filter((file) => TEXT_FILE.test(file)).sort();
  const files = Object.fromEntries(sources.map((file) => [file, readText(path.join(folder, file))]));
  return { files: { ...includedFiles(folder, files['requests.http'] ?? ''), ...files } };
}

/** The bodies and uploads that the requests name, byte for byte. One outside the folder stays missing. */
function includedFiles(folder: string, requests: string): Project['files'] {
  const root = fs.realpathSync(folder);
  const isInside = (file: string): boolean =>
    fs.statSync(file, { throwIfNoEntry: false })?.isFile() === true &&
    fs.realpathSync(file).startsWith(root + path.sep);
  const names = includedPaths(requests).filter((name) => isInside(path.join(root, name)));
  return Object.fromEntries(names.map((name) => [name, fileText(fs.readFileSync(path.join(root, name)))]));
}

/** Reads a file however an editor saved it: with a byte-order mark, as UTF-16, or with Windows' line ends. */
export function readText(file: string): string {
  const bytes = fs.readFileSync(file);
  const mark = bytes.subarray(0, 2).toString('hex');
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[mark] ?? 'utf-8';
  return new TextDecoder(encoding).decode(bytes).replaceAll('\r\n', '\n');
}

function filesBelow(folder: string, root: string): string[] {
  if (!fs.existsSync(path.join(folder, root))) return [];
  return fs
    .readdirSync(path.join(folder, root), { recursive: true, encoding: 'utf8' })
    .map((name) => [root, ...name.split(path.sep)].join('/'))
    .filter((file) => fs.statSync(path.join(folder, file)).isFile());
}

function filesBeside(folder: string): string[] {
  return fs.readdirSync(folder).filter((name) => name === 'requests.http');
}
