import type { TraceEvent } from '../../../runtime/trace/events.ts';

/** What makes two steps the same kind of step, whatever their values and their lines. */
export function signature(event: TraceEvent): string {
  switch (event.kind) {
    case 'statement':
      return `${event.verb} ${event.table}`;
    case 'bind':
      return `bind ${event.parameter}`;
    case 'change':
    case 'cascade':
      return `${event.kind} ${event.property}`;
    case 'commit':
    case 'rollback':
      return 'end of transaction';
    default:
      return event.kind;
  }
}
