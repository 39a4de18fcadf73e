import { zipSync } from 'fflate';
import { fileBytes } from '../../runtime/app/file-content.ts';
import type { Project } from '../../runtime/app/index.ts';
import { withBuildFiles } from './gradle-project.ts';

/** The project with its Gradle build, in a top folder called `name`. */
export function projectZip(name: string, project: Project): Uint8Array<ArrayBuffer> {
  const { files } = withBuildFiles(name, project);
  const entries = Object.entries(files).map(([path, text]) => [`${name}/${path}`, fileBytes(text)] as const);
  return zipSync(Object.fromEntries(entries)).slice();
}
