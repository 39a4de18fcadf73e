import type { Project, RunOptions, RunResult } from '../../runtime/app/index.ts';
import { messageOf, type Runner } from './runner.ts';

export const TYPING_PAUSE_MS = 200;

export type StartRunner = (onProgress: (fraction: number) => void) => Promise<Runner>;

export type Engine =
  | { readonly status: 'loading'; readonly progress: number }
  | { readonly status: 'failed'; readonly message: string }
  | { readonly status: 'ready'; readonly runner: Runner };

export interface FinishedRun {
  readonly project: Project;
  readonly result: RunResult;
}

/** Runs a project again after each pause in typing: one run at a time, and only the newest one counts. */
export class LiveRun {
  engine = $state.raw<Engine>({ status: 'loading', progress: 0 });
  #isTyping = $state(false);
  #isRunning = $state(false);
  /** The newest project, until its run starts. */
  #waiting: Project | null = null;
  #pause: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly startRunner: StartRunner,
    private readonly options: RunOptions,
    private readonly onFinished: (run: FinishedRun) => void,
  ) {}

  get phase(): 'loading' | 'failed' | 'typing' | 'running' | 'idle' {
    if (this.engine.status !== 'ready') return this.engine.status;
    if (this.#isTyping) return 'typing';
    return this.#isRunning ? 'running' : 'idle';
  }

  /** Also tries again after a failure. */
  async start(): Promise<void> {
    this.engine = { status: 'loading', progress: 0 };
    try {
      const runner = await this.startRunner((progress) => {
        if (this.engine.status === 'loading') this.engine = { status: 'loading', progress };
      });
      this.engine = { status: 'ready', runner };
    } catch (error) {
      this.engine = { status: 'failed', message: messageOf(error) };
    }
    await this.#runWaiting();
  }

  request(project: Project): void {
    this.#waiting = project;
    this.#isTyping = true;
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => {
      this.#isTyping = false;
      void this.#runWaiting();
    }, TYPING_PAUSE_MS);
  }

  async #runWaiting(): Promise<void> {
    const project = this.#waiting;
    if (!project || this.#isTyping || this.#isRunning || this.engine.status !== 'ready') return;

    this.#waiting = null;
    this.#isRunning = true;
    try {
      const result = await this.engine.runner.run(project, this.options);
      if (!this.#waiting) this.onFinished({ project, result });
    } catch (error) {
      this.#waiting ??= project;
      this.engine = { status: 'failed', message: messageOf(error) };
    }
    this.#isRunning = false;
    await this.#runWaiting();
  }
}
