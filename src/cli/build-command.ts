import { parseArgs } from 'node:util';
import { counted } from '../../runtime/trace/explain/names.ts';
import { makeSite } from '../site/build/site.ts';
import { writeSite } from '../site/build/write-site.ts';
import { openNodeRuntime } from './open-runtime.ts';
import { onlyFolder } from './project-arguments.ts';
import { EXIT, UsageError, type ExitCode, type Terminal } from './terminal.ts';

export async function buildCommand(args: string[], terminal: Terminal): Promise<ExitCode> {
  const { values, positionals } = parseArgs({
    args,
    options: { out: { type: 'string' } },
    allowPositionals: true,
  });
  const course = onlyFolder(positionals, 'build');
  if (!values.out) throw new UsageError('`build` needs --out DIR, the folder for the site.');

  const runtime = await openNodeRuntime();
  const site = await makeSite(course, runtime).finally(() => runtime.close());
  writeSite(site, values.out);
  terminal.out(
    `Built ${counted(site.lessonCount, 'lesson')} in ${values.out}. Any static host can serve it.\n`,
  );
  return EXIT.played;
}
