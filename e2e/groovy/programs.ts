import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { SourceFile } from '../../runtime/groovy/index.ts';

export interface Program extends SourceFile {
  /** The file that holds what real Groovy printed. */
  readonly recording: string;
}

const FOLDER = fileURLToPath(new URL('programs', import.meta.url));

/** `show` is added at the end, so that the lines of the program keep their numbers. */
export function loadProgram(path: string): Program {
  const show = readFileSync(new URL('show.groovy', import.meta.url), 'utf8');
  return {
    path: basename(path),
    text: `${readFileSync(path, 'utf8')}\n${show}`,
    recording: path.replace(/\.groovy$/, '.out'),
  };
}

function groovyFilesIn(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names
    .filter((name) => name.endsWith('.groovy'))
    .sort()
    .map((name) => join(folder, name));
}

export function allPrograms(): Program[] {
  return groovyFilesIn(FOLDER).map(loadProgram);
}

/** The source of a Grails application, without its tests and its templates. */
export function applicationFilesIn(folder: string): string[] {
  return groovyFilesIn(folder).filter((path) => /\/(grails-app|src\/main\/groovy)\//.test(path));
}
