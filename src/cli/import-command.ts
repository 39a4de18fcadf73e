import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { fileBytes } from '../../runtime/app/file-content.ts';
import { counted } from '../../runtime/trace/explain/names.ts';
import { formatPosition } from '../../runtime/trace/position.ts';
import { REQUESTS_FILE } from '../editor/file-paths.ts';
import { describeImport, gather, importProject } from '../project/import-project.ts';
import { requestsText } from '../project/offer-requests.ts';
import { openNodeRuntime } from './open-runtime.ts';
import { entriesOf } from './read-project.ts';
import { printable, reportFaults, UsageError, type ExitCode, type Terminal } from './terminal.ts';

/** Reports what of an application runs. Its own files are never changed. */
export async function importCommand(args: string[], terminal: Terminal): Promise<ExitCode> {
  const { values, positionals } = parseArgs({
    args,
    options: { out: { type: 'string' } },
    allowPositionals: true,
  });
  const { out } = values;
  if (positionals.length === 0) throw new UsageError('`import` takes a folder, a zip or files.');
  if (out && fs.existsSync(out) && fs.readdirSync(out).length > 0)
    throw new UsageError(`${out} is not empty.`);
  const gathered = gather(positionals.flatMap(entriesOf));

  const runtime = await openNodeRuntime();
  const imported = await importProject(gathered, async (project, grails) => runtime.run(project, { grails }));
  await runtime.close();

  const { project, unsupported, offers, fault, grails } = imported;
  const lines = describeImport(imported);
  if (unsupported.length > 0) lines.push('', `${counted(unsupported.length, 'file')} cannot run:`);
  for (const { at, message } of unsupported) lines.push(`  ${at ? formatPosition(at) : ''}: ${message}`);
  if (offers.length > 0)
    lines.push('', `With no ${REQUESTS_FILE}, ${counted(offers.length, 'action')} get a request each.`);
  if (out) {
    for (const [name, text] of Object.entries({ [REQUESTS_FILE]: requestsText(offers), ...project.files })) {
      fs.mkdirSync(path.dirname(path.join(out, name)), { recursive: true });
      fs.writeFileSync(path.join(out, name), fileBytes(text));
    }
    lines.push('', `Play it with: flushpoint run ${out}${grails === '7' ? '' : ` --grails ${grails}`}`);
  }
  terminal.out(printable(`${lines.join('\n')}\n`));
  return reportFaults(fault ? [fault] : [], terminal);
}
