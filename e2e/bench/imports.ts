// Imports each folder that it is given, and counts the domain classes that map and the actions that run.

import { parseArgs } from 'node:util';
import { reportOf } from '../../runtime/trace/report.ts';
import { openNodeRuntime } from '../../src/cli/open-runtime.ts';
import { entriesOf } from '../../src/cli/read-project.ts';
import { gather, importProject, type Imported } from '../../src/project/import-project.ts';
import { requestsText, type OfferedRequest } from '../../src/project/offer-requests.ts';

/** Each action takes a run of its own, so of a large application only this many are tried, evenly spread. */
const MOST_ACTIONS = 80;

const { values, positionals } = parseArgs({
  options: { reasons: { type: 'boolean' } },
  allowPositionals: true,
});
const runtime = await openNodeRuntime();

function outcomeOf({ project, grails }: Imported, offer: OfferedRequest): { kind: string; reason?: string } {
  const sources = Object.entries(project.files).filter(([path]) => !/^src\/(integration-)?test\//.test(path));
  const files = { ...Object.fromEntries(sources), 'requests.http': requestsText([offer]) };
  const { requests, faults } = reportOf(runtime.run({ files }, { grails }).trace);
  const [request] = requests;
  if (!request) return { kind: 'stopped', reason: faults[0]?.message };
  if (request.status < 500) return { kind: request.status === 404 ? 'answered 404' : 'answered' };
  return { kind: 'threw', reason: request.exception?.at(-1)?.message ?? undefined };
}

for (const folder of positionals) {
  const imported = await importProject(gather(entriesOf(folder)), async (project, grails) =>
    runtime.run(project, { grails }),
  );
  const { domainClasses, offers, unsupported, fault } = imported;
  const tried = offers.filter((_, position) => position % Math.ceil(offers.length / MOST_ACTIONS) === 0);
  const outcomes = fault ? [] : tried.map((offer) => outcomeOf(imported, offer));
  const tally = [...new Set(outcomes.map(({ kind }) => kind))]
    .sort()
    .map((kind) => `${outcomes.filter((outcome) => outcome.kind === kind).length} ${kind}`);
  console.log(
    `${folder}: ${domainClasses.mapped} of ${domainClasses.total} domain classes map; ` +
      `${tried.length} of ${offers.length} actions tried: ${fault?.message ?? tally.join(', ')}`,
  );
  if (!values.reasons) continue;
  for (const { at, message } of unsupported) console.log(`  ${at?.file}:${at?.line}: ${message}`);
  for (const { kind, reason } of outcomes) if (reason) console.log(`  ${kind}: ${reason.split('\n')[0]}`);
}
await runtime.close();
