import type { GrailsVersion, Project, RunOptions, RunResult } from '../../runtime/app/index.ts';
import type { EventId, TraceEvent } from '../../runtime/trace/events.ts';
import type { Fault } from '../../runtime/trace/fault.ts';
import type { Note } from '../../runtime/trace/notes/note.ts';
import type { SourcePosition } from '../../runtime/trace/position.ts';
import { REQUESTS_FILE } from '../editor/file-paths.ts';
import { differences, ProjectFiles } from '../editor/project-files.svelte.ts';
import type { PostgresDownload } from '../run/download-postgres.ts';
import { LiveRun, type FinishedRun, type RunInput, type StartRunner } from '../run/live-run.svelte.ts';
import { NO_RUN } from '../run/no-run.ts';
import type { SavedWork } from '../storage/saved-work.svelte.ts';
import { Playhead } from '../views/timeline/playhead.svelte.ts';

export type Column = 'guide' | 'code' | 'run';

export interface WorkbenchOptions {
  readonly project: Project;
  readonly open: string;
  /** The version of `recorded`, on which the page opens. */
  readonly grails: GrailsVersion;
  /** The run of `project` that was made at build time. A project from a link has none. */
  readonly recorded?: RunResult;
  readonly shownFiles?: readonly string[];
  readonly runOptions: RunOptions;
  readonly work: SavedWork;
  readonly postgres: PostgresDownload;
  /** For a page on which several workbenches share one Postgres. */
  readonly startRunner?: StartRunner;
  readonly isVeiled: () => boolean;
}

/** Changes that come closer together than this are one edit. */
const EDIT_SPELL_MS = 5000;

const NO_REQUEST: Fault = {
  kind: 'startup',
  message: 'There is no request to play. Add one, such as `GET /book/list`.',
  at: { file: REQUESTS_FILE, line: 1, column: 1 },
};

/** Ties the files, their runs and the playhead together. */
export class Workbench {
  readonly work: SavedWork;
  readonly files: ProjectFiles;
  readonly live: LiveRun;
  readonly playhead: Playhead;
  /** The version that the page's text speaks of. */
  readonly ownGrails: GrailsVersion;

  /** The newest run, which may have ended before it had anything to draw. */
  latest: FinishedRun;
  /** The run that the pictures show. */
  pictured: FinishedRun;
  /** The project as it was before the latest spell of editing. */
  beforeEdit = $state.raw<Project>();
  /** The place that the editor should scroll to. */
  reveal = $state.raw<SourcePosition | null>(null);
  /** What a narrow screen shows. */
  column = $state<Column>('guide');

  #lastEditTime = -Infinity;
  /** Called once the next run is pictured. */
  #waiters: (() => void)[] = [];

  readonly grails: GrailsVersion = $derived.by(() => this.work.value.grails ?? this.ownGrails);
  readonly input: RunInput = $derived.by(() => ({ project: this.files.project, grails: this.grails }));

  constructor(options: WorkbenchOptions) {
    const {
      project,
      open,
      shownFiles,
      grails,
      recorded = NO_RUN,
      runOptions,
      work,
      postgres,
      isVeiled,
    } = options;
    const first = { project, grails, result: recorded };
    this.ownGrails = grails;
    this.latest = $state.raw(first);
    this.pictured = $state.raw(first);
    this.work = work;
    this.files = new ProjectFiles(project.files, open, work, shownFiles);
    this.live = new LiveRun(
      options.startRunner ??
        (async (onProgress, signal) =>
          (await import('../run/start-runner.ts')).startRunner(postgres, onProgress, signal)),
      runOptions,
      (run) => this.#accept(run),
    );
    this.playhead = new Playhead(recorded.trace, {
      isVeiled,
      onMove: (event, byLink) => this.#follow(event, byLink),
    });
  }

  get hasRun(): boolean {
    return this.pictured.result !== NO_RUN;
  }

  get faults(): readonly Fault[] {
    const { trace } = this.latest.result;
    return trace.faults.length === 0 && this.latest !== this.pictured ? [NO_REQUEST] : trace.faults;
  }

  /** A run that was cut off from outside could not even list its checks, so the picture's stand in. */
  get checks(): RunResult['checks'] {
    const { checks } = this.latest.result;
    return checks.length > 0 ? checks : this.pictured.result.checks;
  }

  /** On the other version the trap may not exist, so that the checks would pass with nothing repaired. */
  get isOnOwnVersion(): boolean {
    return this.latest.grails === this.ownGrails;
  }

  /** A note would give a prediction away, and it makes way for a fault. */
  get notes(): readonly Note[] {
    const hasStopped = this.faults.some(({ goesOn }) => !goesOn);
    return this.playhead.isVeiled || hasStopped ? [] : this.pictured.result.notes;
  }

  /** The files or the version have changed, and no run of them is on its way. */
  get isWaitingForPostgres(): boolean {
    const isEdited = differ(this.latest.project, this.files.project);
    const isDue = isEdited || this.latest.grails !== this.grails || this.latest.result === NO_RUN;
    return isDue && this.live.engine.status !== 'ready';
  }

  get isPictureOld(): boolean {
    return !this.hasRun || this.latest !== this.pictured || this.isWaitingForPostgres;
  }

  /** Takes the whole of a run whose beginning the page opened on, unless a newer run has come first. */
  completeRun(beginning: RunResult, whole: RunResult): void {
    if (this.latest.result === beginning) this.#accept({ ...this.latest, result: whole });
  }

  whenPictured(then: () => void): void {
    this.#waiters.push(then);
  }

  /** Goes to the first request when the run has no such step. */
  goToStep(id: EventId | undefined): void {
    const { events, opening } = this.playhead.index;
    const step = events[id ?? -1] ?? opening;
    if (step) this.playhead.goTo(step.id);
  }

  /** `then` is called once the pictures show that version. */
  switchTo(grails: GrailsVersion, then?: () => void): void {
    const isShown = this.grails === grails && this.pictured.grails === grails;
    this.work.update({ grails });
    this.live.request(this.input, 0);
    if (isShown) then?.();
    else if (then) this.#waiters.push(then);
  }

  /** Sets a file's text and runs at once. It resolves when the pictures show that run. */
  rerunWith(path: string, text: string, action: string = 'order'): Promise<void> {
    this.files.rewrite(action, path, text);
    if (!differ(this.pictured.project, this.files.project) && this.live.phase === 'idle')
      return Promise.resolve();
    this.live.request(this.input, 0);
    return new Promise((resolve) => this.#waiters.push(resolve));
  }

  /** Runs the pictured project again, and leaves the pictures alone. It rejects until Postgres has started. */
  runAside(options: RunOptions): Promise<RunResult> {
    return this.live.runAside(this.pictured, options);
  }

  showSource(at: SourcePosition): void {
    if (!this.files.has(at.file)) return;
    this.files.open(at.file);
    this.reveal = { ...at };
  }

  #accept(run: FinishedRun): void {
    const { trace } = run.result;
    if (differ(this.latest.project, run.project)) {
      if (performance.now() - this.#lastEditTime > EDIT_SPELL_MS) this.beforeEdit = this.pictured.project;
      this.#lastEditTime = performance.now();
    }
    this.latest = run;
    if (
      trace.faults.some(({ kind }) => kind === 'compile') ||
      !trace.events.some(({ kind }) => kind === 'request' || kind === 'test')
    )
      return;

    this.pictured = run;
    // The checks of every order arrive after their picture, with the same trace.
    if (trace !== this.playhead.index.trace) this.playhead.load(trace);
    for (const waiter of this.#waiters.splice(0)) waiter();
  }

  #follow({ at }: TraceEvent, byLink: boolean): void {
    if (at) this.showSource(at);
    if (byLink && this.column === 'guide') this.column = 'run';
  }
}

function differ(one: Project, other: Project): boolean {
  return Object.keys(differences(one.files, other.files)).length > 0;
}
