import { appendRequest, type BrowserRequest } from '../../../runtime/app/append-request.ts';
import type { Project } from '../../../runtime/app/index.ts';
import type { EventOf } from '../../../runtime/trace/events.ts';
import { REQUESTS_FILE } from '../../editor/file-paths.ts';
import type { ProjectFiles } from '../../editor/project-files.svelte.ts';
import type { FinishedRun } from '../../run/live-run.svelte.ts';
import type { Playhead } from '../timeline/playhead.svelte.ts';
import { formRequest, linkRequest, redirectOf, redirectRequest, Refusal } from './navigation.ts';
import { listenToPage } from './page-events.ts';

const MOST_REDIRECTS = 10;

export interface BrowsedProject {
  readonly files: Pick<ProjectFiles, 'project' | 'write' | 'replaceAll'>;
  readonly latest: FinishedRun;
}

interface Awaited {
  readonly request: BrowserRequest;
  /** `requests.http` with the request at its end. */
  readonly text: string;
  /** The lines that the file had before. */
  readonly earlierLines: number;
  readonly redirects: number;
}

/** Plays the browser: it writes each request into `requests.http`, follows redirects, and shows where they end. */
export class Browsing {
  #awaited = $state.raw<Awaited | null>(null);
  #problem = $state.raw<{ message: string; step: Playhead['event'] } | null>(null);

  constructor(
    private readonly bench: BrowsedProject,
    private readonly playhead: Playhead,
  ) {}

  /** The request whose run has not come back yet. */
  get pending(): BrowserRequest | undefined {
    const awaited = this.#awaited;
    return awaited?.text === requestsOf(this.bench.files.project) ? awaited.request : undefined;
  }

  /** Why the last click led nowhere. It goes when the learner moves on. */
  get problem(): string | undefined {
    return this.#problem?.step === this.playhead.event ? this.#problem.message : undefined;
  }

  /** Makes the links and forms of a framed page live. `url` is the page's own address. */
  takeOver(page: Window, url: string): void {
    const isLive = listenToPage(page, {
      follow: (href, label) => void this.#visit(() => linkRequest(href, label, url)),
      submit: (form, submitter) => void this.#visit(() => formRequest(form, submitter, url)),
    });
    if (!isLive)
      this.#refuse(`This browser hides the clicks on the page. Write further requests in ${REQUESTS_FILE}.`);
  }

  followRedirect(location: string, fromUrl: string): void {
    void this.#visit(() => redirectRequest(location, fromUrl));
  }

  arrive({ project }: FinishedRun): void {
    const awaited = this.#awaited;
    if (awaited?.text !== requestsOf(project)) return;
    this.#awaited = null;

    const { index } = this.playhead;
    const request = index.requests.at(-1);
    const response = request && index.responseTo(request);
    // A fault that comes later, as one in a specification does, leaves the answer standing.
    if (!response || (request.at?.line ?? 0) <= awaited.earlierLines) {
      this.#refuse(
        `The run stopped before it answered “${awaited.request.name}”, which is now in ${REQUESTS_FILE}.`,
      );
      return;
    }
    this.playhead.goTo(response.id);
    try {
      this.#goOn(awaited, response);
    } catch (error) {
      this.#explain(error);
    }
  }

  async #visit(read: () => BrowserRequest | Promise<BrowserRequest>): Promise<void> {
    try {
      const request = await read();
      if (!this.pending) this.#send(request, 0);
    } catch (error) {
      this.#explain(error);
    }
  }

  #refuse(message: string): void {
    this.#problem = { message, step: this.playhead.event };
  }

  #goOn({ request, redirects }: Awaited, response: EventOf<'response'>): void {
    const next = redirectOf(response, request);
    if (!next) return;
    if (redirects === MOST_REDIRECTS)
      throw new Refusal(`The preview gave up after ${MOST_REDIRECTS} redirects.`);
    this.#send(next, redirects + 1);
  }

  #send(request: BrowserRequest, redirects: number): void {
    const { files } = this.bench;
    const earlier = requestsOf(files.project);
    const { text, files: uploads } = appendRequest(earlier, request);
    // One undo takes back a click together with its redirects.
    if (redirects === 0)
      files.replaceAll('request', { ...files.project.files, ...uploads, [REQUESTS_FILE]: text });
    else files.write(REQUESTS_FILE, text);
    this.#problem = null;
    this.#awaited = { request, text, earlierLines: earlier.trimEnd().split('\n').length, redirects };
  }

  #explain(error: unknown): void {
    if (!(error instanceof Refusal)) throw error;
    this.#refuse(error.message);
  }
}

function requestsOf({ files }: Project): string {
  return files[REQUESTS_FILE] ?? '';
}
