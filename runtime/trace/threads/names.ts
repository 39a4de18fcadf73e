import type { TraceEvent } from '../events.ts';
import type { TraceIndex } from '../state/trace-index.ts';
import type { ThreadKey } from './turns.ts';

export function threadTitle(key: ThreadKey): string {
  if (key === '0') return 'the main thread';
  return key.includes('.') ? `thread ${key}` : `request ${key}`;
}

/** The first thread serves one request after another, so its key depends on the moment. */
export function threadKeyAt(thread: number, event: TraceEvent, index: TraceIndex): ThreadKey {
  const start = index.ofKind('thread').find(({ step }) => step.is === 'start' && step.started === thread);
  if (start?.step.is === 'start') return start.step.key;
  return `${index.requests.findLastIndex((request) => request.thread === thread && request.id <= event.id) + 1}`;
}

export function threadTitleAt(thread: number, event: TraceEvent, index: TraceIndex): string {
  return threadTitle(threadKeyAt(thread, event, index));
}
