import type { PostgresAssets } from '../database/engine.ts';
import { Postgres } from '../database/postgres.ts';
import type { SourceFile } from '../groovy/index.ts';
import { runChecks, type CheckResult, type RunInOrder } from '../testing/checks.ts';
import type { EventId } from '../trace/events.ts';
import type { Note } from '../trace/notes/note.ts';
import { notesOn } from '../trace/notes/notes.ts';
import { TraceIndex } from '../trace/state/trace-index.ts';
import type { Trace } from '../trace/trace.ts';
import type { VariableImage } from '../trace/variables.ts';
import { playWhatRuns } from './partial/play-what-runs.ts';
import type { GrailsVersion, Project } from './project.ts';
import { Run, type TurnOptions } from './run.ts';
import { ProjectFacts } from './source-facts.ts';
import { VariableWatch } from './variable-watch.ts';

export { makeDataFolder } from '../database/data-folder.ts';
export type { PostgresAssets } from '../database/engine.ts';
export type { GrailsVersion, Project } from './project.ts';
export { parseOnly, runScript, type ScriptResult } from './script.ts';

export interface RunOptions extends TurnOptions {
  readonly grails?: GrailsVersion;
  /** A lesson's `check.groovy`, which is run against the trace. */
  readonly checks?: SourceFile;
  /** Leaves the checks that need every order pending, so that a picture need not wait for their search. */
  readonly defersSearch?: boolean;
  /** The step at which to picture the variables of its thread. */
  readonly variablesAt?: EventId;
}

export interface RunResult {
  readonly trace: Trace;
  readonly checks: readonly CheckResult[];
  readonly notes: readonly Note[];
  /** Only when `variablesAt` asks for them. */
  readonly variables?: readonly VariableImage[];
}

export interface Runtime {
  /** The same project always gives the same result. Whatever ends a run early is in `trace.faults`. */
  run(project: Project, options?: RunOptions): RunResult;
  /** Empties the database now, which the next run would otherwise begin with. */
  tidy(): void;
  /** Makes the next run build its tables anew, as after a change of mapping. */
  forgetSchema(): void;
  close(): Promise<void>;
}

export async function openRuntime(assets: PostgresAssets): Promise<Runtime> {
  const postgres = await Postgres.open(assets);
  return {
    run(project, { grails = '7', checks, defersSearch, variablesAt, ...turns } = {}) {
      let watch: VariableWatch | undefined;
      const trace = playWhatRuns(project, (omissions) => {
        watch = variablesAt === undefined ? undefined : new VariableWatch(variablesAt);
        return new Run(omissions, grails, postgres, turns, watch).play();
      });
      const notes = turns.isSearching ? [] : notesOn(new TraceIndex(trace), new ProjectFacts(project));
      const runInOrder: RunInOrder = (order) =>
        playWhatRuns(project, (omissions) =>
          new Run(omissions, grails, postgres, { order, isSearching: true }).play(),
        );
      return {
        trace,
        checks: checks ? runChecks(checks, trace, defersSearch ? undefined : runInOrder) : [],
        notes,
        variables: watch?.variables,
      };
    },
    tidy: () => postgres.tidy(),
    forgetSchema: () => postgres.spoil(),
    close: () => postgres.close(),
  };
}
