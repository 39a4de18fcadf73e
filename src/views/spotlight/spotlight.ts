import type { EventOf, TraceEvent } from '../../../runtime/trace/events.ts';
import { isKind, type TraceIndex } from '../../../runtime/trace/state/trace-index.ts';

/** A picture that comes forward at one kind of step. */
export type Spotlight =
  | { readonly title: 'Binding'; readonly binding: EventOf<'binding'> }
  /** `start` is the operation or the flush from which the walk sets out. */
  | { readonly title: 'Cascade'; readonly start: TraceEvent }
  | { readonly title: 'Stale version'; readonly stale: EventOf<'stale'> }
  | { readonly title: 'Transactions' }
  | { readonly title: 'Waiting'; readonly wait: EventOf<'thread'> }
  | { readonly title: 'Test'; readonly test: EventOf<'test'> };

export function spotlightAt(event: TraceEvent, index: TraceIndex): Spotlight | undefined {
  const wait = waitAt(event, index);
  if (wait) return { title: 'Waiting', wait };
  const stale = staleAt(event, index);
  if (stale) return { title: 'Stale version', stale };

  const binding = index.enclosing(event, 'binding');
  if (binding && index.children(binding).some(isKind('bind'))) return { title: 'Binding', binding };

  const start = walkStartAt(event, index);
  if (start) return { title: 'Cascade', start };
  if (isAboutTransactions(event, index)) return { title: 'Transactions' };

  const test = index.enclosing(event, 'test');
  return test && { title: 'Test', test };
}

function isAboutTransactions(event: TraceEvent, index: TraceIndex): boolean {
  switch (event.kind) {
    case 'throw':
    case 'catch':
    case 'flush-skipped':
      return index.enclosing(event, 'begin') !== undefined;
    case 'session-clear':
      return index.cause(event, 'rollback') !== undefined;
    default:
      return event.kind !== 'statement' && 'transaction' in event;
  }
}

function waitAt(event: TraceEvent, index: TraceIndex): EventOf<'thread'> | undefined {
  if (event.kind !== 'thread') return undefined;
  const { step } = event;
  if (step.is === 'wake') return index.causes(event, 'thread').find((cause) => cause.step.is === 'deadlock');
  const isWait =
    step.is === 'wait' ? step.obstacle.kind !== 'time' : 'edges' in step && step.edges.length > 0;
  return isWait ? event : undefined;
}

function staleAt(event: TraceEvent, index: TraceIndex): EventOf<'stale'> | undefined {
  if (event.kind === 'stale') return event;
  if (event.kind === 'statement') return event.count === 0 ? index.effects(event, 'stale')[0] : undefined;
  return ['throw', 'catch', 'doom', 'rollback'].includes(event.kind)
    ? index.origin(event, 'stale')
    : undefined;
}

function walkStartAt(event: TraceEvent, index: TraceIndex): TraceEvent | undefined {
  if (!['cascade', 'operation', 'throw'].includes(event.kind)) return undefined;

  const earlier = index.cause(event, 'cascade') ?? operationOnWalk(event, index);
  if (earlier) return walkStartAt(earlier, index);
  if (event.kind === 'cascade') return index.cause(event, 'flush');
  return index.effects(event, 'cascade').length > 0 ? event : undefined;
}

function operationOnWalk(event: TraceEvent, index: TraceIndex): TraceEvent | undefined {
  if (event.kind === 'cascade') return index.cause(event, 'operation');
  if (event.kind !== 'throw') return undefined;
  return index.causes(event, 'operation').find((step) => index.cause(step, 'cascade'));
}
