import type { Component } from 'svelte';
import type { EventOf, TraceEvent } from '../../../runtime/trace/events.ts';
import { isKind, type TraceIndex } from '../../../runtime/trace/state/trace-index.ts';
import type { Playhead } from '../timeline/playhead.svelte.ts';

type Load<Subject> = () => Promise<{ default: Component<{ subject: Subject; playhead: Playhead }> }>;

/** A picture that comes forward at one kind of step. */
interface Picture<Subject extends TraceEvent = TraceEvent> {
  readonly title: string;
  /** The step that it tells of, if it comes forward at this one. */
  readonly subjectAt: (event: TraceEvent, index: TraceIndex) => Subject | undefined;
  /** No run opens on one of these, so they load behind the first picture. */
  readonly load: Load<Subject>;
}

export interface Spotlight extends Picture {
  readonly subject: TraceEvent;
}

/** The first that has a subject comes forward. */
export const PICTURES: readonly Picture[] = [
  picture('Waiting', waitAt, () => import('../../threads/WaitPicture.svelte')),
  picture('Stale version', staleAt, () => import('./StalePicture.svelte')),
  picture('Binding', bindingAt, () => import('./BindingTable.svelte')),
  picture('Cascade', walkStartAt, () => import('./CascadeGraph.svelte')),
  picture('Transactions', transactionStepAt, () => import('./TransactionsPicture.svelte')),
  picture('Test', testAt, () => import('./TestResult.svelte')),
];

export function spotlightAt(event: TraceEvent, index: TraceIndex): Spotlight | undefined {
  for (const candidate of PICTURES) {
    const subject = candidate.subjectAt(event, index);
    if (subject) return { ...candidate, subject };
  }
  return undefined;
}

/** Checks that the component takes what `subjectAt` gives, after which the table need not know its type. */
function picture<Subject extends TraceEvent>(
  title: string,
  subjectAt: Picture<Subject>['subjectAt'],
  load: Load<Subject>,
): Picture {
  return { title, subjectAt, load: load as Load<TraceEvent> };
}

function bindingAt(event: TraceEvent, index: TraceIndex): EventOf<'binding'> | undefined {
  const binding = index.enclosing(event, 'binding');
  return binding && index.children(binding).some(isKind('bind')) ? binding : undefined;
}

function testAt(event: TraceEvent, index: TraceIndex): EventOf<'test'> | undefined {
  return index.enclosing(event, 'test');
}

function transactionStepAt(event: TraceEvent, index: TraceIndex): TraceEvent | undefined {
  return isAboutTransactions(event, index) ? event : undefined;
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

/** The operation or the flush from which a cascade sets out. */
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
