import type { GrailsVersion, Project, RunOptions, RunResult } from '../../runtime/app/index.ts';
import { messageOf, type Runner } from './runner.ts';

export const TYPING_PAUSE_MS = 200;

/** `signal` ends the runner, also while it is still starting. */
export type StartRunner = (onProgress: (fraction: number) => void, signal: AbortSignal) => Promise<Runner>;

export type Engine =
  | { readonly status: 'off' }
  | { readonly status: 'loading'; readonly progress: number }
  | { readonly status: 'failed'; readonly message: string }
  | { readonly status: 'ready'; readonly runner: Runner };

/** All that decides how a run goes. */
export interface RunInput {
  readonly project: Project;
  readonly grails: GrailsVersion;
}

export interface FinishedRun extends RunInput {
  readonly result: RunResult;
}

/** Runs a project again after each pause in typing: one run at a time, and only the newest one counts. */
export class LiveRun {
  engine = $state.raw<Engine>({ status: 'loading', progress: 0 });
  #isTyping = $state(false);
  #isRunning = $state(false);
  /** The picture is there, and the checks that need every order are not. */
  #isChecking = $state(false);
  /** The newest input, until its run starts. */
  #waiting: RunInput | null = null;
  #lifetime = new AbortController();
  #requested: RunInput | undefined;
  #pause: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly startRunner: StartRunner,
    private readonly options: RunOptions,
    private readonly onFinished: (run: FinishedRun) => void,
  ) {}

  get phase(): 'off' | 'loading' | 'failed' | 'typing' | 'running' | 'checking' | 'idle' {
    if (this.engine.status !== 'ready') return this.engine.status;
    if (this.#isTyping) return 'typing';
    if (this.#isChecking) return 'checking';
    return this.#isRunning ? 'running' : 'idle';
  }

  /** Also tries again after a failure. */
  async start(): Promise<void> {
    this.stop();
    const { signal } = (this.#lifetime = new AbortController());
    const show = (engine: Engine): void => {
      if (!signal.aborted) this.engine = engine;
    };
    show({ status: 'loading', progress: 0 });
    try {
      const runner = await this.startRunner((progress) => {
        if (this.engine.status === 'loading' && this.engine.progress !== progress)
          show({ status: 'loading', progress });
      }, signal);
      show({ status: 'ready', runner });
    } catch (error) {
      show({ status: 'failed', message: messageOf(error) });
    }
    await this.#runWaiting();
  }

  /** Gives up Postgres and its memory. An input that has not run waits for the next start. */
  stop(): void {
    this.#lifetime.abort();
    this.engine = { status: 'off' };
  }

  /** A run that the pictures do not follow, such as the other side of a comparison. */
  runAside({ project, grails }: RunInput, options: RunOptions = {}): Promise<RunResult> {
    if (this.engine.status !== 'ready') return Promise.reject(new Error('Postgres has not started.'));
    return this.engine.runner.run(project, { ...options, grails });
  }

  /** Runs it after a pause in typing. An input that has been asked for already is left alone. */
  request(input: RunInput, pause: number = TYPING_PAUSE_MS): void {
    if (input === this.#requested) return;
    this.#requested = input;
    this.#waiting = input;
    this.#isTyping = true;
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => {
      this.#isTyping = false;
      void this.#runWaiting();
    }, pause);
  }

  async #runWaiting(): Promise<void> {
    const input = this.#waiting;
    if (!input || this.#isTyping || this.#isRunning || this.engine.status !== 'ready') return;

    this.#waiting = null;
    this.#isRunning = true;
    const { signal } = this.#lifetime;
    try {
      const { runner } = this.engine;
      const options = { ...this.options, grails: input.grails };
      const result = await runner.run(input.project, { ...options, defersSearch: true });
      signal.throwIfAborted();
      if (!this.#waiting) this.onFinished({ ...input, result });
      if (!this.#waiting && result.checks.some((check) => check.isPending)) {
        this.#isChecking = true;
        const { checks } = await runner.run(input.project, options);
        if (!this.#waiting) this.onFinished({ ...input, result: { ...result, checks } });
      }
    } catch (error) {
      this.#waiting ??= input;
      if (!signal.aborted) this.engine = { status: 'failed', message: messageOf(error) };
    }
    this.#isRunning = this.#isChecking = false;
    await this.#runWaiting();
  }
}
