import { fileTitle } from '../../runtime/trace/explain/names.ts';

export const REQUESTS_FILE = 'requests.http';

const TAB_ORDER = [
  'grails-app/services/',
  'grails-app/controllers/',
  'grails-app/domain/',
  'src/test/',
  'src/integration-test/',
  REQUESTS_FILE,
  '',
];
const PROJECT_PATH = /^(grails-app|src)(\/[\w-]+)+\/[\w-][\w.-]*\.\w+$/;

export function inTabOrder(paths: readonly string[], first: string): string[] {
  const rank = (path: string): number =>
    path === first ? -1 : TAB_ORDER.findIndex((start) => path.startsWith(start));
  return paths.toSorted((a, b) => rank(a) - rank(b) || a.localeCompare(b, 'en'));
}

/** A file's short title, with its folder when another file has the same one. */
export function tabTitle(path: string, paths: readonly string[]): string {
  const title = fileTitle(path);
  const isAmbiguous = paths.some((other) => other !== path && fileTitle(other) === title);
  return isAmbiguous ? `${path.split('/').at(-2) ?? ''}/${title}` : title;
}

/** Why a file cannot be given a path; undefined when it can. */
export function pathProblem(path: string, taken: readonly string[]): string | undefined {
  if (taken.includes(path)) return 'There is already a file with this path.';
  if (!PROJECT_PATH.test(path))
    return 'Use a path in a folder of grails-app/ or src/, with no spaces and with an extension.';
  return undefined;
}
