import { tableOf, verbOf } from '../database/sql-text.ts';
import {
  createGroovy,
  defineClass,
  GroovyObject,
  listOf,
  mapOf,
  runToEnd,
  Thrown,
  typed,
  types,
  type Closure,
  type Groovy,
  type GroovyClass,
  type GroovyHost,
  type SourceFile,
  type Value,
} from '../groovy/index.ts';
import { START_OF_RUN } from '../threads/clock.ts';
import { Halt } from '../trace/fault.ts';
import { formatPosition } from '../trace/position.ts';
import {
  reportOf,
  type Report,
  type ReportedRequest,
  type ReportedStatement,
  type ReportedTest,
} from '../trace/report.ts';
import { TraceIndex } from '../trace/state/trace-index.ts';
import type { Trace } from '../trace/trace.ts';
import { Search } from '../trace/threads/search/search.ts';
import type { Order } from '../trace/threads/turns.ts';

export interface CheckResult {
  readonly name: string;
  readonly passed: boolean;
  /** Why it failed. */
  readonly message: string | null;
  /** An order of turns in which it fails, when it holds in the project's own. */
  readonly order?: Order;
  /** It holds in the project's own order, and the other orders have not been tried yet. */
  readonly isPending?: true;
}

/** Runs the project again, as one run of a search. */
export type RunInOrder = (order: Order) => Trace;

/** Checks run after every edit, so they search less far than a learner may. */
const MOST_RUNS = 300;

interface Check {
  readonly name: string;
  readonly body: Closure;
  readonly inEveryOrder: boolean;
}

const HOST: GroovyHost = {
  classes: [],
  print: () => undefined,
  log: () => undefined,
  now: () => START_OF_RUN,
  *sleep() {},
  random: () => 0,
};

/** What `check.groovy` talks to. It sees what a run did from outside, and never the source. */
class CheckScript extends GroovyObject {
  readonly type: GroovyClass = CHECK_SCRIPT;
  readonly checks: Check[] = [];

  report: Report;

  constructor(public trace: Trace) {
    super();
    this.report = reportOf(trace);
  }

  lookAt(trace: Trace): void {
    this.trace = trace;
    this.report = reportOf(trace);
  }
}

const CHECK_SCRIPT: GroovyClass = defineClass<CheckScript>({
  name: 'flushpoint.CheckScript',
  methods: typed<CheckScript>()({
    'check(String, Closure)'({ checks }, [name, body]) {
      checks.push({ name, body, inEveryOrder: false });
      return null;
    },
    'checkEveryOrder(String, Closure)'({ checks }, [name, body]) {
      checks.push({ name, body, inEveryOrder: true });
      return null;
    },
    'getRequests()': ({ report }) => listOf(report.requests.map(describeRequest)),
    'request(String)'({ report }, [name], groovy) {
      const request = report.requests.find((candidate) => candidate.name === name);
      if (!request)
        throw groovy.error(types.AssertionError, `The request "${name}" is missing from \`requests.http\`.`);
      return describeRequest(request);
    },
    'getFlushes()'({ trace }) {
      const index = new TraceIndex(trace);
      const flushes = index.ofKind('flush').flatMap((flush) => {
        const request = index.enclosing(flush, 'request');
        return request ? [{ request: request.name, trigger: flush.trigger, checked: flush.checked }] : [];
      });
      return listOf(flushes.map((flush) => mapOf(Object.entries(flush))));
    },
    'getTests()': ({ report }) => listOf((report.tests ?? []).map(describeTest)),
    'test(String)'({ report }, [name], groovy) {
      const test = report.tests?.find((candidate) => candidate.name === name);
      if (!test) throw groovy.error(types.AssertionError, `The test "${name}" is missing.`);
      return describeTest(test);
    },
    'rows(String)'({ report }, [table], groovy) {
      const rows = Object.hasOwn(report.tables, table) ? report.tables[table] : undefined;
      if (!rows) throw groovy.error(types.AssertionError, `There is no table \`${table}\`.`);
      return listOf(rows.map((row) => mapOf(Object.entries(row))));
    },
  }),
});

function describeRequest({ name, status, location, body, exception, statements }: ReportedRequest): Value {
  const exceptions = listOf((exception ?? []).map((cause) => cause.class));
  const described = listOf(statements.map(describeStatement));
  return mapOf(Object.entries({ name, status, location, body, exceptions, statements: described }));
}

function describeTest({ specification, name, outcome, exception, statements }: ReportedTest): Value {
  const failure = { exception: exception?.class ?? null, message: exception?.message ?? null };
  const described = listOf(statements.map(describeStatement));
  return mapOf(Object.entries({ specification, name, outcome, ...failure, statements: described }));
}

function describeStatement({ transaction, sql, parameters = [], changed }: ReportedStatement): Value {
  const verb = sql === 'commit' || sql === 'rollback' ? sql : verbOf(sql);
  const effect = { parameters: listOf(parameters), changed: changed ?? null, transaction };
  return mapOf(Object.entries({ verb, table: tableOf(sql), sql, ...effect }));
}

/**
 * Runs a lesson's named checks on a trace. A run that did not reach its end passes none.
 * With no `runInOrder`, a check that needs every order is left pending.
 */
export function runChecks(file: SourceFile, trace: Trace, runInOrder?: RunInOrder): CheckResult[] {
  const groovy = createGroovy(HOST);
  const script = new CheckScript(trace);
  const failure = attempt(() => runToEnd(groovy.runScript(file, { delegate: script })));
  if (failure !== null) return [{ name: file.path, passed: false, message: failure }];
  if (trace.faults.length > 0)
    return script.checks.map(({ name }) => ({ name, passed: false, message: null }));

  const results = new Map(
    script.checks.map((check) => [check, resultOf(check, runCheck(check.body, groovy))]),
  );
  const undecided = (): Check[] =>
    script.checks.filter((check) => check.inEveryOrder && results.get(check)?.passed);
  if (!runInOrder) {
    for (const check of undecided())
      results.set(check, { name: check.name, passed: false, message: null, isPending: true });
    return [...results.values()];
  }
  const search = new Search({ mostRuns: MOST_RUNS });
  for (let order = search.next; order && undecided().length > 0; order = search.next) {
    const other = runInOrder(order);
    search.learn(other);
    script.lookAt(other);
    const taken = (other.turns ?? []).map(({ key }) => key);
    for (const check of undecided()) {
      const message = other.faults[0]?.message ?? runCheck(check.body, groovy);
      if (message !== null) results.set(check, { ...resultOf(check, message), order: taken });
    }
  }
  for (const check of search.report.complete ? [] : undecided())
    results.set(check, resultOf(check, 'There are too many orders to try them all.'));
  return [...results.values()];
}

function resultOf({ name }: Check, message: string | null): CheckResult {
  return { name, passed: message === null, message };
}

function runCheck(body: Closure, groovy: Groovy): string | null {
  return attempt(() => runToEnd(groovy.call(body)));
}

/** Gives the reason for which `work` failed, or null. */
function attempt(work: () => unknown): string | null {
  try {
    work();
    return null;
  } catch (error) {
    if (error instanceof Halt) {
      return error.faults
        .map(({ at, message }) => (at ? `${formatPosition(at)}: ${message}` : message))
        .join('\n');
    }
    if (!(error instanceof Thrown)) throw error;
    const { type, message } = error.throwable;
    // After the author's own message, Groovy repeats the expression.
    if (type.isSubclassOf(types.AssertionError))
      return (message ?? '').replace(/\.?\. Expression: [^]*/, '.');
    return `${type.simpleName}: ${message}`;
  }
}
