import type { Fault } from '../../trace/fault.ts';
import { TraceIndex } from '../../trace/state/trace-index.ts';
import type { Trace } from '../../trace/trace.ts';
import type { Project } from '../project.ts';
import { readRequests } from '../requests-file.ts';
import { Omissions } from './omissions.ts';
import { Sources } from './sources.ts';

/** Each attempt compiles the project again, so a large one gets fewer. */
const CHARACTERS_FOR_ALL_ATTEMPTS = 4_000_000;
const MOST_ATTEMPTS = 30;
const LEAST_ATTEMPTS = 3;

/**
 * Plays a project, and where something unsupported stops it, plays it again without that class or that request.
 * Nothing can be cleaned up after a halt, but a run is cheap and always starts afresh.
 */
export function playWhatRuns(project: Project, play: (omissions: Omissions) => Trace): Trace {
  const omissions = new Omissions(project);
  const sources = new Sources(project);
  let trace = play(omissions);
  for (let attempt = 1; trace.faults.length > 0 && attempt < attemptsFor(project); attempt++) {
    const hasStarted = trace.events.some(({ kind }) => kind === 'request' || kind === 'test');
    if (!(hasStarted ? omitRequest(trace, project, omissions) : omitClasses(trace, sources, omissions)))
      break;
    trace = play(omissions);
  }
  return { ...trace, faults: [...trace.faults, ...omissions.faults] };
}

function attemptsFor({ files }: Project): number {
  const size = Object.entries(files).reduce(
    (sum, [path, text]) => sum + (/^(grails-app|src)\/.*\.groovy$/.test(path) ? text.length : 0),
    0,
  );
  return Math.max(LEAST_ATTEMPTS, Math.min(MOST_ATTEMPTS, CHARACTERS_FOR_ALL_ATTEMPTS / size));
}

/** The last request keeps its steps up to the fault, since no other waits behind it. */
function omitRequest(trace: Trace, project: Project, omissions: Omissions): boolean {
  const index = new TraceIndex(trace);
  const [fault] = trace.faults;
  const stopped = index.requests.at(-1);
  if (fault?.kind !== 'unsupported' || !stopped?.at || index.responseTo(stopped)) return false;

  const { line } = stopped.at;
  const requests = readRequests(project);
  const position = requests.findIndex(({ at }) => at?.line === line);
  const next = requests[position + 1];
  if (!next || next.concurrent || requests[position]?.concurrent || omissions.requests.has(line))
    return false;

  const message = `${fault.message} The run goes on as if \`${stopped.method} ${stopped.url}\` had not been sent.`;
  omissions.requests.set(line, { ...fault, message });
  return true;
}

function omitClasses({ faults }: Trace, sources: Sources, omissions: Omissions): boolean {
  const libraries = faults.flatMap((fault) => sources.libraryClassIn(fault) ?? []);
  const newLibraries = libraries.filter((name) => !omissions.libraryClasses.has(name));
  for (const name of newLibraries) omissions.libraryClasses.add(name);
  if (newLibraries.length > 0) return true;

  const before = omissions.files.size;
  const setAside = (fault: Fault): void => {
    if (fault.at && omissions.canSetAside(fault.at.file)) omissions.files.set(fault.at.file, fault);
  };
  const refusals = faults.flatMap((fault) =>
    fault.kind === 'unsupported' ? fault : (sources.asRefusal(fault) ?? []),
  );
  if (refusals.length < faults.length) return false;
  refusals.forEach(setAside);
  if (omissions.files.size === before) return false;
  // A map visits what is added to it on the way, so this follows chains of any length.
  for (const path of omissions.files.keys()) sources.dependentsOf(path).forEach(setAside);
  return true;
}
