import { parseArgs } from 'node:util';
import { formatOrder } from '../../runtime/trace/threads/order-text.ts';
import { differencesAmong } from '../../runtime/trace/threads/search/differences.ts';
import { MOST_RUNS, searchAll, type RaceReport } from '../../runtime/trace/threads/search/search.ts';
import { verdictOf } from '../../runtime/trace/threads/search/verdict.ts';
import { openNodeRuntime } from './open-runtime.ts';
import { grailsVersionOf, projectIn } from './project-arguments.ts';
import { printable, reportFaults, UsageError, type ExitCode, type Terminal } from './terminal.ts';

export async function raceCommand(args: string[], terminal: Terminal): Promise<ExitCode> {
  const { values, positionals } = parseArgs({
    args,
    options: {
      json: { type: 'boolean' },
      grails: { type: 'string', default: '7' },
      limit: { type: 'string', default: `${MOST_RUNS}` },
      'no-pruning': { type: 'boolean' },
    },
    allowPositionals: true,
  });
  const grails = grailsVersionOf(values.grails);
  if (!/^[1-9]\d*$/.test(values.limit)) throw new UsageError('--limit is the most runs to try, such as 500.');
  const project = projectIn(positionals, 'race', terminal);

  const runtime = await openNodeRuntime();
  const report = searchAll((order) => runtime.run(project, { grails, order, isSearching: true }).trace, {
    mostRuns: Number(values.limit),
    prunes: !values['no-pruning'],
  });
  await runtime.close();

  if (values.json) terminal.out(`${JSON.stringify(report, null, 2)}\n`);
  else if (report.faults.length === 0) terminal.out(printable(describe(report)));
  return reportFaults(report.faults, terminal);
}

function describe(report: RaceReport): string {
  const differences = differencesAmong(report.outcomes);
  const sections = report.outcomes.map(({ count, serial, order, stopped }, index) => {
    const { responses = [], tables = [] } = differences[index] ?? {};
    return [
      `Outcome ${index + 1}, in ${count} ${count === 1 ? 'order' : 'orders'}${serial ? '' : ': only when they overlap'}`,
      ...(stopped === null ? [] : [stopped]),
      ...responses.map(({ name, status, text }) => `${name}: ${status} ${text}`),
      ...tables.flatMap(({ name, rows }) =>
        (rows.length > 0 ? rows : ['no such row']).map((row) => `${name}: ${row}`),
      ),
      ...(order.length > 0 ? [`# @order ${formatOrder(order)}`] : []),
    ].join('\n  ');
  });
  return `${[...sections, verdictOf(report)].join('\n\n')}\n`;
}
