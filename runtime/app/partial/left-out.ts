/** Where an import puts the files that keep a project from starting, each under its own path. */
export const LEFT_OUT_FOLDER = 'unsupported/';

export function isLeftOut(path: string): boolean {
  return path.startsWith(LEFT_OUT_FOLDER);
}

/** The path that a file had before it was left out. */
export function ownPath(path: string): string {
  return isLeftOut(path) ? path.slice(LEFT_OUT_FOLDER.length) : path;
}
