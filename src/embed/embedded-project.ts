import type { GrailsVersion, Project, RunResult } from '../../runtime/app/index.ts';
import { inTabOrder, REQUESTS_FILE } from '../editor/file-paths.ts';
import type { HighlightedLine } from '../editor/highlighted.ts';
import type { LooseText } from '../project/place-sources.ts';
import { ProjectError } from '../project/project-error.ts';
import { fetchData } from '../site/fetch-data.ts';
import type { EmbedData, LessonRecording } from '../site/page-data.ts';
import type { EmbedOptions } from './embed-options.ts';

/** What an embed shows. Only a lesson comes with its run. */
export interface EmbeddedProject {
  readonly project: Project;
  readonly open: string;
  readonly grails: GrailsVersion;
  /** A selector, or the id of an event. */
  readonly start?: string | number;
  readonly recorded?: RunResult;
  readonly highlighted?: readonly HighlightedLine[];
}

export async function fromLesson(
  { root, lessons }: EmbedData,
  options: EmbedOptions,
): Promise<EmbeddedProject> {
  const lesson = lessons.find(({ slug }) => slug === options.lesson);
  if (!lesson) throw new ProjectError(`This course has no lesson “${options.lesson}”.`);
  const grails = options.grails ?? lesson.grails;
  return { ...(await fetchData<LessonRecording>(root + lesson.urls[grails])), grails };
}

export async function fromLink(fragment: string, options: EmbedOptions): Promise<EmbeddedProject> {
  const { readFragment } = await import('../share/share-link.ts');
  const { files, open, grails, step } = await readFragment(fragment);
  const chosen = options.grails ?? grails;
  return { project: { files }, open, grails: chosen, start: chosen === grails ? step : undefined };
}

export async function fromBlocks(
  blocks: readonly LooseText[],
  options: EmbedOptions,
): Promise<EmbeddedProject> {
  if (blocks.length === 0)
    throw new ProjectError('An embed needs a `lesson`, a `src`, or `<pre>` blocks inside it.');
  const [{ placeSources }, { offerRequests, requestsText }] = await Promise.all([
    import('../project/place-sources.ts'),
    import('../project/offer-requests.ts'),
  ]);
  const { project, unplaced } = placeSources(blocks);
  const [lost] = unplaced;
  if (lost) {
    const number = blocks.indexOf(lost) + 1;
    throw new ProjectError(
      `Block ${number} is neither a class nor requests. Give its \`<pre>\` a path in \`data-file\`.`,
    );
  }
  const files = { [REQUESTS_FILE]: requestsText(offerRequests(project)), ...project.files };
  const [open = REQUESTS_FILE] = inTabOrder(Object.keys(files), '');
  return { project: { files }, open, grails: options.grails ?? '7' };
}
