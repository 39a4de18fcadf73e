import type { TraceEvent } from '../../../runtime/trace/events.ts';
import { TraceIndex } from '../../../runtime/trace/state/trace-index.ts';
import { threadKeyAt } from '../../../runtime/trace/threads/names.ts';
import { openNodeRuntime } from '../../../src/cli/open-runtime.ts';
import { readProject } from '../../../src/cli/read-project.ts';
import type { Version } from '../recordings.ts';

export function hasOrder(requests: string): boolean {
  return /^# @(concurrent|order)\b/m.test(requests);
}

/**
 * Who sends each request and statement, one after the other, when the project runs in its order of turns.
 * This is all that a recording takes from Flushpoint: what they send, and what comes of it, is up to Grails.
 */
export async function sendersIn(folder: string, grails: Version): Promise<string[]> {
  const runtime = await openNodeRuntime();
  const index = new TraceIndex(runtime.run(readProject(folder), { grails }).trace);
  await runtime.close();

  const blocked = new Set<number>();
  // A statement that has to wait is sent at its `wait`, and recorded when it returns.
  const sends = (event: TraceEvent): boolean => {
    if (event.kind === 'statement') return !blocked.delete(event.thread);
    if (event.kind === 'commit' || event.kind === 'rollback') return event.sent;
    if (event.kind !== 'thread' || event.step.is !== 'wait') return event.kind === 'request';
    const isNewlyBlocked = ['row', 'key'].includes(event.step.obstacle.kind) && !blocked.has(event.thread);
    if (isNewlyBlocked) blocked.add(event.thread);
    return isNewlyBlocked;
  };
  return index.events
    .slice(index.opening?.id)
    .filter(sends)
    .map((event) => threadKeyAt(event.thread, event, index).replace(/.*\..*/, '+'));
}
