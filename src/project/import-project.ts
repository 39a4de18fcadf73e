import type { GrailsVersion, Project, RunResult } from '../../runtime/app/index.ts';
import { isLeftOut, LEFT_OUT_FOLDER } from '../../runtime/app/partial/left-out.ts';
import { counted } from '../../runtime/trace/explain/names.ts';
import type { Fault } from '../../runtime/trace/fault.ts';
import { formatPosition } from '../../runtime/trace/position.ts';
import type { Trace } from '../../runtime/trace/trace.ts';
import { REQUESTS_FILE } from '../editor/file-paths.ts';
import { decodeText, describeGuess } from './decode-text.ts';
import { gatherApplication, isLitter, refuseTooMuch, type Entry, type Gathered } from './gather.ts';
import { withoutBuildFiles } from './gradle-project.ts';
import { offerRequests, type OfferedRequest } from './offer-requests.ts';
import { placeSources } from './place-sources.ts';
import { ProjectError } from './project-error.ts';

export type Play = (project: Project, grails: GrailsVersion) => Promise<RunResult>;

/** A project that has been made to start, with what that cost. */
export interface Imported extends Gathered {
  readonly grails: GrailsVersion;
  /** Such as "3 domain classes". */
  readonly loaded: readonly string[];
  readonly domainClasses: { readonly mapped: number; readonly total: number };
  /** Why each file that does not run does not. */
  readonly unsupported: readonly Fault[];
  /** What still keeps the project from starting. */
  readonly fault: Fault | undefined;
  /** Empty when it has requests of its own. */
  readonly offers: readonly OfferedRequest[];
}

const MOST_TRIALS = 200;
/** Each test that cannot run costs a trial, and an application may have hundreds. */
const MOST_TEST_TRIALS = 4;
const LOOSE_SOURCE = /\.(groovy|gsp|http|yml|properties)$/;
const DOMAIN_CLASS = /grails-app\/domain\/.*\.groovy$/;
const TEST = /src\/(integration-)?test\//;
const KINDS: readonly (readonly [RegExp, string, string])[] = [
  [DOMAIN_CLASS, 'domain class', 'domain classes'],
  [/grails-app\/controllers\/.*Controller\.groovy$/, 'controller', 'controllers'],
  [/grails-app\/services\//, 'service', 'services'],
  [/grails-app\/views\//, 'view', 'views'],
  [TEST, 'test', 'tests'],
  [/./, 'other file', 'other files'],
];

/** An application's folder, or else loose files, which go to their folders by themselves. */
export function gather(entries: readonly Entry[]): Gathered {
  const application = gatherApplication(entries);
  if (application) return { ...application, project: withoutBuildFiles(application.project) };

  const loose = entries.filter(({ path }) => LOOSE_SOURCE.test(path) && !isLitter(path));
  refuseTooMuch(loose);
  const texts = loose.map(({ path, read }) => ({ name: path, ...decodeText(read()) }));
  const { project, unplaced } = placeSources(texts);
  if (Object.keys(project.files).length === 0)
    throw new ProjectError('There is no grails-app folder here, and no Groovy class.');
  const remarks = [
    ...texts.flatMap(({ name, guess }) => (guess ? [`${name} ${describeGuess(guess)}`] : [])),
    ...unplaced.map(({ name }) => `${name} was skipped: nothing in it tells where it belongs.`),
  ];
  return { project, skipped: entries.length - loose.length + unplaced.length, remarks };
}

/** Starts the project again and again, and each time moves the files that stop it to `unsupported/`. */
export async function importProject(gathered: Gathered, play: Play): Promise<Imported> {
  const grails = Object.hasOwn(gathered.project.files, 'grails-app/conf/Config.groovy') ? '2.5' : '7';
  const files = new Map(Object.entries(gathered.project.files));
  const moved: Fault[] = [];
  let testTrials = 0;
  let faults: readonly Fault[] = [];

  for (let trial = 0; trial < MOST_TRIALS; trial++) {
    const { trace } = await play({ files: { ...Object.fromEntries(files), [REQUESTS_FILE]: '' } }, grails);
    faults = trace.faults;
    if (faults.every(({ goesOn }) => goesOn)) break;
    const before = moved.length;
    if (TEST.test(faults[0]?.at?.file ?? '')) testTrials++;
    const tests = testTrials === MOST_TEST_TRIALS ? [...files.keys()].filter((path) => TEST.test(path)) : [];
    for (const fault of [...faults.map((each) => blamed(each, trace)), ...tests.map(untried)]) {
      const { at } = fault;
      const text = at && !isLeftOut(at.file) && at.file !== REQUESTS_FILE ? files.get(at.file) : undefined;
      if (!at || text === undefined) continue;
      files.delete(at.file);
      files.set(LEFT_OUT_FOLDER + at.file, text);
      moved.push({ ...fault, at: { ...at, file: LEFT_OUT_FOLDER + at.file } });
    }
    if (moved.length === before) break;
  }

  const project = { files: Object.fromEntries(files) };
  const unsupported = [...moved, ...faults.filter(({ goesOn }) => goesOn)];
  const fault = faults.find(({ goesOn }) => !goesOn);
  const domain = [...files.keys()].filter((path) => DOMAIN_CLASS.test(path));
  const mapped = domain.filter(
    (path) => !fault && !isLeftOut(path) && !unsupported.some(({ at }) => at?.file === path),
  );
  return {
    ...gathered,
    project,
    grails,
    loaded: countsOf([...files.keys()]),
    domainClasses: { mapped: mapped.length, total: domain.length },
    unsupported,
    fault,
    offers: files.has(REQUESTS_FILE) ? [] : offerRequests(project),
  };
}

function untried(file: string): Fault {
  const message = 'Several other tests cannot run, so this one was left out with them.';
  return { kind: 'unsupported', message, at: { file, line: 1, column: 1 } };
}

/** What goes wrong while `BootStrap` runs is its doing, wherever the line is. The class there may serve requests well. */
function blamed(fault: Fault, { events }: Trace): Fault {
  const startup = events.findLast(({ kind }) => kind === 'startup')?.at;
  const isElsewhere =
    !fault.goesOn && startup && fault.at?.file !== startup.file && !TEST.test(fault.at?.file ?? '');
  if (!isElsewhere) return fault;
  return {
    ...fault,
    at: startup,
    message: `${fault.at ? `${formatPosition(fault.at)}: ` : ''}${fault.message}`,
  };
}

/** The first lines of an import's report. */
export function describeImport({ loaded, skipped, domainClasses, grails, remarks }: Imported): string[] {
  const { mapped, total } = domainClasses;
  return [
    `Loaded ${new Intl.ListFormat('en').format(loaded)}.`,
    ...(skipped > 0
      ? [`Skipped ${counted(skipped, 'file')} that a run does not read, such as build output.`]
      : []),
    ...(total > 0 ? [`Domain classes that map to tables: ${mapped} of ${total}.`] : []),
    ...(grails === '2.5' ? ['It has a Config.groovy, so it runs as Grails 2.5.'] : []),
    ...remarks,
  ];
}

function countsOf(paths: readonly string[]): string[] {
  const kinds = paths.map((path) => KINDS.find(([pattern]) => pattern.test(path)));
  return KINDS.flatMap((kind) => {
    const count = kinds.filter((each) => each === kind).length;
    return count === 0 ? [] : [`${count} ${kind[count === 1 ? 1 : 2]}`];
  });
}
