import type { PostgresAssets } from '../database/engine.ts';
import { Postgres } from '../database/postgres.ts';
import type { SourceFile } from '../groovy/index.ts';
import { runChecks, type CheckResult } from '../testing/checks.ts';
import type { Trace } from '../trace/trace.ts';
import type { GrailsVersion, Project } from './project.ts';
import { Run, type TurnOptions } from './run.ts';

export { makeDataFolder, type PostgresAssets } from '../database/engine.ts';
export type { GrailsVersion, Project } from './project.ts';
export { parseOnly, runScript, type ScriptResult } from './script.ts';

export interface RunOptions extends TurnOptions {
  readonly grails?: GrailsVersion;
  /** A lesson's `check.groovy`, which is run against the trace. */
  readonly checks?: SourceFile;
}

export interface RunResult {
  readonly trace: Trace;
  readonly checks: readonly CheckResult[];
}

export interface Runtime {
  /** The same project always gives the same result. Whatever ends a run early is in `trace.faults`. */
  run(project: Project, options?: RunOptions): RunResult;
  close(): Promise<void>;
}

export async function openRuntime(assets: PostgresAssets): Promise<Runtime> {
  const postgres = await Postgres.open(assets);
  return {
    run(project, { grails = '7', checks, ...turns } = {}) {
      const trace = new Run(project, grails, postgres, turns).play();
      return { trace, checks: checks ? runChecks(checks, trace) : [] };
    },
    close: () => postgres.close(),
  };
}
