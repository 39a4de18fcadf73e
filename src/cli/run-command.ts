import { parseArgs } from 'node:util';
import { reportOf } from '../../runtime/trace/report.ts';
import { parseOrder } from '../../runtime/trace/threads/order-text.ts';
import { openNodeRuntime } from './open-runtime.ts';
import { grailsVersionOf, projectIn } from './project-arguments.ts';
import { storyOf } from './story.ts';
import { printable, reportFaults, UsageError, type ExitCode, type Terminal } from './terminal.ts';

export async function runCommand(args: string[], terminal: Terminal): Promise<ExitCode> {
  const { values, positionals } = parseArgs({
    args,
    options: {
      json: { type: 'boolean' },
      trace: { type: 'boolean' },
      grails: { type: 'string', default: '7' },
      order: { type: 'string' },
    },
    allowPositionals: true,
  });
  if (values.json && values.trace) throw new UsageError('Choose --json or --trace, not both.');
  const grails = grailsVersionOf(values.grails);
  const order = values.order === undefined ? undefined : parseOrder(values.order);
  if (order === null) throw new UsageError('--order lists threads by their numbers, such as "2 3 3 2.1".');
  const project = projectIn(positionals, 'run', terminal);

  const runtime = await openNodeRuntime();
  const { trace, notes } = runtime.run(project, { grails, order });
  await runtime.close();

  if (values.json) terminal.out(`${JSON.stringify(reportOf(trace, notes), null, 2)}\n`);
  else if (values.trace) terminal.out(`${JSON.stringify(trace)}\n`);
  else terminal.out(printable(storyOf(trace, notes)));
  const isIdle = !trace.events.some(({ kind }) => kind === 'request' || kind === 'test');
  if (isIdle && trace.faults.length === 0)
    terminal.error('requests.http holds no request. Add one, such as `GET /book/list`.\n');
  return reportFaults(trace.faults, terminal);
}
