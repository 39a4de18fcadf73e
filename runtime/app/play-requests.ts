import type { RunContext } from '../context/run-context.ts';
import type { Task } from '../groovy/index.ts';
import { Halt, type Fault } from '../trace/fault.ts';
import type { PlannedRequest } from './requests-file.ts';
import type { Site } from './start-application.ts';

const MOST_AT_ONCE = 4;
const MAIN_JAR = 'main';

interface NumberedRequest extends PlannedRequest {
  readonly number: number;
}

/** Sorts the requests into those that run at the same time. */
export function groupRequests(requests: readonly PlannedRequest[]): NumberedRequest[][] {
  const groups: NumberedRequest[][] = [];
  for (const [index, request] of requests.entries()) {
    if (!request.concurrent) groups.push([]);
    const group = groups.at(-1);
    const at = request.concurrent ?? null;
    if (!group)
      throw Halt.compile('`@concurrent` runs a request beside the one before it, and this is the first.', at);
    if (group.length === MOST_AT_ONCE)
      throw Halt.compile(`At most ${MOST_AT_ONCE} requests can run at the same time.`, at);
    group.push({ number: index + 1, ...request });
  }
  return groups;
}

/** Each group begins once the one before has its responses, and every thread has run as far as it can. */
export function* playRequests(
  groups: readonly NumberedRequest[][],
  site: Site,
  context: RunContext,
  omitted: ReadonlyMap<number, Fault>,
): Task<void> {
  const { scheduler, groovy, threads } = context;
  yield* scheduler.settle();
  for (const [first, ...others] of groups) {
    if (!first) continue;
    const fault = first.at && omitted.get(first.at.line);
    if (fault) {
      yield* recordOmitted(first, fault, context);
      continue;
    }
    groovy.resetSteps();
    threads.memory.forget(scheduler.current);
    scheduler.beginRequest(`${first.number}`, threadName(0));
    const running = others.map((request, index) => {
      const thread = scheduler.spawn(
        `${request.number}`,
        threadName(index + 1),
        serve(request, site, context),
        null,
      );
      thread.at = request.at;
      return thread;
    });
    yield* scheduler.turn('start', first.at);
    yield* serve(first, site, context);
    yield* scheduler.settle(() => running.every(({ state }) => state.is === 'ended'));
  }
}

function* serve(request: NumberedRequest, site: Site, { threads, scheduler }: RunContext): Task<void> {
  const jar = request.jar ?? (request.concurrent ? `request ${request.number}` : MAIN_JAR);
  const visitor = site.web.browser.useJar(jar || `request ${request.number}`);
  const { current } = scheduler;
  threads.memory.share(`the session of ${jar}`, visitor, current, () => site.web.browser.stateOf(visitor));
  threads.memory.share('the servlet context', site.web.servletContext, current);
  yield* site.server.serve(request);
}

/** It keeps its place in the trace, with the reason in place of a response. */
function* recordOmitted(request: PlannedRequest, fault: Fault, { recorder }: RunContext): Task<void> {
  const { name, method, url, headers, at } = request;
  const span = recorder.record('request', { name, method, url, headers, body: '' }, { at });
  const explain = function* (): Task<void> {
    recorder.record('log', { level: 'error', text: fault.message }, { at: fault.at });
  };
  yield* recorder.within(span, explain());
}

function threadName(index: number): string {
  return `http-nio-8080-exec-${index + 1}`;
}
