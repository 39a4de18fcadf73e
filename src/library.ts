// What `import … from 'flushpoint'` gives.

import type { Runtime } from '../runtime/app/index.ts';
import type { GrailsVersion, Project } from '../runtime/app/project.ts';
import { reportOf, type Report } from '../runtime/trace/report.ts';
import { parseOrder } from '../runtime/trace/threads/order-text.ts';
import type { Trace } from '../runtime/trace/trace.ts';
import { openNodeRuntime } from './cli/open-runtime.ts';
import { readGathered } from './cli/read-project.ts';
import { GRAILS_VERSIONS } from './run/grails-versions.ts';

export type { EventKind, EventOf, TraceEvent } from '../runtime/trace/events.ts';
export type { Fault } from '../runtime/trace/fault.ts';
export type { GrailsVersion, Project, Report, Trace };

export interface Options {
  /** '7' unless given. */
  readonly grails?: GrailsVersion;
  /** The order in which threads take their turns, such as "2 3 3 2". */
  readonly order?: string;
}

/** All that `flushpoint run --json` prints, and the trace. */
export interface Result extends Report {
  readonly trace: Trace;
}

/** Postgres takes a second or two to start, so runs that follow each other share one. It would keep Node alive. */
const IDLE_MS = 500;
let shared: Promise<Runtime> | undefined;
let closing: ReturnType<typeof setTimeout> | undefined;

/**
 * Plays a project on an empty database. It is given as its files, or as the path of a folder or a zip.
 * What ends a run early is in `faults`, and is not thrown.
 */
export async function run(project: Project | string, options: Options = {}): Promise<Result> {
  const given = typeof project === 'string' ? readProject(project) : project;
  if (!given?.files || Object.values(given.files).some((text) => typeof text !== 'string'))
    throw new TypeError('A project is the path of a folder or a zip, or { files: { path: text } }.');
  const { grails = '7' } = options;
  if (!GRAILS_VERSIONS.includes(grails))
    throw new TypeError(`\`grails\` is '${GRAILS_VERSIONS.join("' or '")}'.`);
  const order = options.order === undefined ? undefined : parseOrder(options.order);
  if (order === null) throw new TypeError('`order` lists threads by their numbers, such as "2 3 3 2.1".');

  clearTimeout(closing);
  const runtime = await (shared ??= openNodeRuntime());
  try {
    const { trace, notes } = runtime.run(given, { grails, order });
    return { ...reportOf(trace, notes), trace };
  } finally {
    closeWhenIdle(runtime);
  }
}

/** Reads a folder or a zip as the command does, so that its files can be changed before a run. */
export function readProject(path: string): Project {
  return readGathered(path).project;
}

function closeWhenIdle(runtime: Runtime): void {
  clearTimeout(closing);
  closing = setTimeout(() => {
    shared = undefined;
    void runtime.close();
  }, IDLE_MS);
}
