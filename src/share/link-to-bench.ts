import { SHARED_PATH } from '../site/page-data.ts';
import type { Workbench } from '../workbench/workbench.svelte.ts';
import { fragmentOf } from './share-link.ts';

/** A link to the project as it stands, at its current step. `root` is relative to this page. */
export async function linkToBench(bench: Workbench, root: string): Promise<string> {
  const { files, grails, playhead } = bench;
  const step = bench.isPictureOld || playhead.isVeiled ? undefined : playhead.event.id;
  const fragment = await fragmentOf({ files: files.project.files, grails, open: files.openPath, step });
  return `${new URL(root + SHARED_PATH, location.href).href}#${fragment}`;
}
