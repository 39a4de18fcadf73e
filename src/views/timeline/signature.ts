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

/** Keys that the steps of a list keep when an edit changes their ids, so that their rows need not be made anew. */
export function lastingKeys(steps: readonly TraceEvent[]): string[] {
  const counts = new Map<string, number>();
  let scene = 0;
  return steps.map((step) => {
    if (step.span === null) scene++;
    const kind = `${scene} ${signature(step)}`;
    const count = counts.get(kind) ?? 0;
    counts.set(kind, count + 1);
    return `${count} ${kind}`;
  });
}
