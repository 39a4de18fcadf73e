import { fileText } from '../../runtime/app/file-content.ts';
import type { Project } from '../../runtime/app/index.ts';
import { includedPaths } from '../../runtime/app/included-paths.ts';
import { ownPath } from '../../runtime/app/partial/left-out.ts';
import { REQUESTS_FILE } from '../editor/file-paths.ts';
import { decodeText, describeGuess } from './decode-text.ts';
import { ProjectError } from './project-error.ts';

/** A file of a folder, a zip or a drop. Only those that a run needs are ever read. */
export interface Entry {
  /** As `cleanPath` gives it. */
  readonly path: string;
  readonly size: number;
  read(): Uint8Array;
}

export interface Gathered {
  readonly project: Project;
  /** How many files a run has no use for: build output, assets, tools. */
  readonly skipped: number;
  /** What was guessed or chosen on the way, as sentences. */
  readonly remarks: readonly string[];
}

export const MOST_SOURCE_MEGABYTES = 20;
const MOST_SOURCE_FILES = 5000;

const SOURCE = /^(grails-app|src)\/.*\.(groovy|gsp|gson|java|properties|ya?ml|http)$/;
const LITTER = /(^|\/)(__MACOSX|node_modules|\.[^/]*)(\/|$)/;
const BUILD_FOLDER = /(^|\/)(build|target|out|bin)\//;

export function isLitter(path: string): boolean {
  return LITTER.test(path);
}

export function isSource(path: string): boolean {
  return path === REQUESTS_FILE || (SOURCE.test(ownPath(path)) && !isLitter(path));
}

/** The project whose `grails-app` and `requests.http` stand at the top of the entries. */
export function gatherAtTop(given: readonly Entry[]): Gathered {
  const entries = given.map((entry) => ({ ...entry, path: usualSpelling(entry.path) }));
  const sources = entries.filter(({ path }) => isSource(path)).sort((a, b) => (a.path < b.path ? -1 : 1));
  refuseTooMuch(sources);
  const decoded = sources.map(({ path, read }) => ({ path, ...decodeText(read()) }));
  const files = Object.fromEntries(decoded.map(({ path, text }) => [path, text]));

  // Bodies and uploads are sent byte for byte.
  const named = includedPaths(files[REQUESTS_FILE] ?? '').map((path) => path.normalize('NFC'));
  const included = entries.filter(({ path }) => named.includes(path) && !Object.hasOwn(files, path));
  refuseTooMuch([...sources, ...included]);
  return {
    project: {
      files: { ...Object.fromEntries(included.map(({ path, read }) => [path, fileText(read())])), ...files },
    },
    skipped: entries.length - sources.length - included.length,
    remarks: decoded.flatMap(({ path, guess }) => (guess ? [`${path} ${describeGuess(guess)}`] : [])),
  };
}

/** Windows and macOS let a name change its case unnoticed. */
function usualSpelling(path: string): string {
  if (path.toLowerCase() === REQUESTS_FILE) return REQUESTS_FILE;
  const lowered = path.replace(/\.\w+$/, (extension) => extension.toLowerCase());
  return isSource(lowered) ? lowered : path;
}

/** Looks for the application, which may lie in a top folder or beside others. Undefined when there is none. */
export function gatherApplication(entries: readonly Entry[]): Gathered | undefined {
  const roots = applicationRoots(entries);
  const [root] = roots;
  if (root === undefined) return undefined;

  const inside = entries.filter(({ path }) => path.startsWith(root));
  const gathered = gatherAtTop(inside.map((entry) => ({ ...entry, path: entry.path.slice(root.length) })));
  const choice = `There are ${roots.length} applications here. The one in ${root || 'the top folder'} was taken.`;
  return {
    project: gathered.project,
    skipped: gathered.skipped + entries.length - inside.length,
    remarks: [...(roots.length > 1 ? [choice] : []), ...gathered.remarks],
  };
}

/** The folders that hold a `grails-app`: the outermost first, and of those the largest. */
function applicationRoots(entries: readonly Entry[]): string[] {
  const sizes = new Map<string, number>();
  for (const { path } of entries) {
    const root = /^(.*?\/)??(?:unsupported\/)?grails-app\//.exec(path);
    if (root && !isLitter(path)) sizes.set(root[1] ?? '', (sizes.get(root[1] ?? '') ?? 0) + 1);
  }
  const depth = (root: string): number => root.split('/').length;
  const roots = [...sizes]
    .sort(([a, aSize], [b, bSize]) => depth(a) - depth(b) || bSize - aSize)
    .map(([root]) => root);
  return roots.filter((root, position) => position === 0 || !BUILD_FOLDER.test(root));
}

export function refuseTooMuch(entries: readonly Entry[]): void {
  if (entries.length > MOST_SOURCE_FILES)
    throw new ProjectError(
      `The project has more than ${MOST_SOURCE_FILES} source files, which is the limit.`,
    );
  if (entries.reduce((sum, { size }) => sum + size, 0) > MOST_SOURCE_MEGABYTES * 1e6)
    throw new ProjectError(
      `The project’s sources take more than ${MOST_SOURCE_MEGABYTES} MB, which is the limit.`,
    );
}
