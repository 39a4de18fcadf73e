import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { reportOf } from '../../runtime/trace/report.ts';
import { GRAILS_VERSIONS } from '../run/grails-versions.ts';
import { openNodeRuntime } from './open-runtime.ts';
import { readProject } from './read-project.ts';
import { storyOf } from './story.ts';
import { printable, reportFaults, UsageError, type ExitCode, type Terminal } from './terminal.ts';

export async function runCommand(args: string[], terminal: Terminal): Promise<ExitCode> {
  const { values, positionals } = parseArgs({
    args,
    options: {
      json: { type: 'boolean' },
      trace: { type: 'boolean' },
      grails: { type: 'string', default: '7' },
    },
    allowPositionals: true,
  });
  const [folder, ...others] = positionals;
  const grails = GRAILS_VERSIONS.find((version) => version === values.grails);
  if (folder === undefined || others.length > 0) throw new UsageError('`run` takes one folder.');
  if (values.json && values.trace) throw new UsageError('Choose --json or --trace, not both.');
  if (!grails) throw new UsageError(`--grails is ${GRAILS_VERSIONS.join(' or ')}.`);
  requireProject(folder);

  const project = readProject(folder);
  const runtime = await openNodeRuntime();
  const { trace, notes } = runtime.run(project, { grails });
  await runtime.close();

  if (values.json) terminal.out(`${JSON.stringify(reportOf(trace, notes), null, 2)}\n`);
  else if (values.trace) terminal.out(`${JSON.stringify(trace)}\n`);
  else terminal.out(printable(storyOf(trace, notes)));
  return reportFaults(trace.faults, terminal);
}

function requireProject(folder: string): void {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`There is no folder ${folder}.`);
  if (fs.existsSync(path.join(folder, 'requests.http'))) return;
  const isLesson = fs.existsSync(path.join(folder, 'app', 'requests.http'));
  const advice = isLesson
    ? `The lesson's project is ${path.join(folder, 'app')}.`
    : 'That file lists the requests to play.';
  throw new UsageError(`${folder} has no requests.http. ${advice}`);
}
