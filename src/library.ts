// What `import … from 'flushpoint'` gives.

import type { Project, RunOptions, RunResult, Runtime } from '../runtime/app/index.ts';
import { reportOf, type Report } from '../runtime/trace/report.ts';
import { openNodeRuntime } from './cli/open-runtime.ts';
import { readProject } from './cli/read-project.ts';
import { GRAILS_VERSIONS } from './run/grails-versions.ts';

export type { GrailsVersion, Project, RunOptions } from '../runtime/app/index.ts';
export type { EventKind, EventOf, TraceEvent } from '../runtime/trace/events.ts';
export type { Fault } from '../runtime/trace/fault.ts';
export type { Trace } from '../runtime/trace/trace.ts';
export { readProject, type Report };

/** All that `flushpoint run --json` prints, with the trace and the results of `options.checks`. */
export interface Result extends Report, Pick<RunResult, 'trace' | 'checks'> {}

/** Postgres takes a second or two to start, so every run shares one. */
let runtime: Promise<Runtime> | undefined;

/**
 * Plays a project on an empty database. It is given as its files, or as the path of a folder or a zip.
 * What ends a run early is in `faults`, and is not thrown.
 */
export async function run(project: Project | string, options: RunOptions = {}): Promise<Result> {
  const given = typeof project === 'string' ? readProject(project) : project;
  if (typeof given?.files !== 'object')
    throw new TypeError('A project is a path, or { files: { path: text } }.');
  if (options.grails !== undefined && !GRAILS_VERSIONS.includes(options.grails))
    throw new TypeError(`\`grails\` is '${GRAILS_VERSIONS.join("' or '")}'.`);

  runtime ??= openNodeRuntime();
  const { trace, notes, checks } = (await runtime).run(given, options);
  return { ...reportOf(trace, notes), trace, checks };
}
