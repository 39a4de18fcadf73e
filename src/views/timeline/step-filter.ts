import type { EventKind, TraceEvent } from '../../../runtime/trace/events.ts';
import type { TraceIndex } from '../../../runtime/trace/state/trace-index.ts';

export const STEP_FILTERS = { main: 'Main steps', all: 'Every step', sql: 'SQL only' } as const;

export type StepFilter = keyof typeof STEP_FILTERS;

const SQL_KINDS = new Set<EventKind>([
  'startup',
  'request',
  'begin',
  'statement',
  'commit',
  'rollback',
  'response',
  'test',
  'test-result',
]);

export function passesFilter(event: TraceEvent, filter: StepFilter, index: TraceIndex): boolean {
  if (filter === 'sql') return SQL_KINDS.has(event.kind);
  return filter === 'all' || !isBookkeeping(event, index);
}

/** Steps that every request has, and that rarely explain anything. */
function isBookkeeping(event: TraceEvent, index: TraceIndex): boolean {
  switch (event.kind) {
    case 'session-open':
    case 'session-close':
    case 'errors-read':
      return true;
    case 'flush-mode':
      return event.reason === 'transaction';
    case 'validate':
      return event.errors.length === 0;
    case 'binding':
      return index.children(event).length === 0 || isPlainConstruction(event, index);
    case 'bind':
    case 'change':
      return isPlainConstruction(index.enclosing(event, 'binding'), index);
    default:
      return false;
  }
}

/** `new Book(title: 'Dune')` is a binding too, but one that holds no surprise unless a value is lost. */
function isPlainConstruction(span: TraceEvent | undefined, index: TraceIndex): boolean {
  if (span?.kind !== 'binding' || span.via !== 'constructor') return false;
  return index
    .children(span)
    .every((child) => child.kind !== 'bind' || (child.outcome === 'bound' && child.value?.kind !== 'null'));
}
