import type { EventOf, TraceEvent } from '../../../runtime/trace/events.ts';
import type { TraceIndex } from '../../../runtime/trace/state/trace-index.ts';
import { pickSome } from '../pick-some.ts';

type Block = EventOf<'begin' | 'join'>;

/** A part of a block's life in which nothing about it changes. */
export interface Stretch {
  readonly from: TraceEvent;
  readonly to: TraceEvent;
  readonly isSuspended: boolean;
  readonly isDoomed: boolean;
}

/** One transactional block: it began a transaction, or joined one. */
export interface Lane {
  readonly block: Block;
  readonly depth: number;
  readonly stretches: readonly Stretch[];
  /** Its writes, throws and catches, and the moment that dooms it. */
  readonly marks: readonly TraceEvent[];
  readonly end: EventOf<'commit' | 'rollback'> | undefined;
}

export interface TransactionChart {
  readonly lanes: readonly Lane[];
  readonly hiddenLanes: number;
  /** The steps that have a place on the time axis, in order. They are spread evenly. */
  readonly axis: readonly TraceEvent[];
}

const MOST_LANES = 6;
const MOST_MARKS = 6;

/** The transactional blocks of the current step's request. Of many, it draws those around the step. */
export function chartTransactions(current: TraceEvent, index: TraceIndex): TransactionChart {
  const around = [...index.spansAround(current), current];
  const all = index.descendants(index.rootOf(current)).filter(isBlock);
  const blocks = pickSome(all, MOST_LANES, (block) =>
    around.includes(block) ? 0 : -Math.abs(block.id - current.id),
  );
  const lanes = blocks.map((block) => laneOf(block, current, index));
  const placed = lanes.flatMap(({ stretches, marks }) => [
    ...stretches.flatMap(({ from, to }) => [from, to]),
    ...marks,
  ]);
  const axis = [...new Set([...placed, current])].sort((a, b) => a.id - b.id);
  return { lanes, hiddenLanes: all.length - lanes.length, axis };
}

function isBlock(event: TraceEvent): event is Block {
  return event.kind === 'begin' || event.kind === 'join';
}

function laneOf(block: Block, current: TraceEvent, index: TraceIndex): Lane {
  const inside = index.descendants(block).filter(({ thread }) => thread === block.thread);
  const end = block.kind === 'begin' ? index.endOf(block.transaction) : undefined;
  const last = end ?? inside.at(-1) ?? block;
  const turns = (['suspend', 'resume', 'doom'] as const)
    .flatMap((kind) => index.ofKind(kind))
    .filter(({ transaction, id }) => transaction === block.transaction && id < last.id)
    .sort((a, b) => a.id - b.id);

  const stretches: Stretch[] = [];
  let state = { from: block as TraceEvent, isSuspended: false, isDoomed: false };
  for (const turn of turns) {
    if (turn.id > block.id) stretches.push({ ...state, to: turn });
    state = {
      from: turn.id > block.id ? turn : block,
      isSuspended: turn.kind === 'doom' ? state.isSuspended : turn.kind === 'suspend',
      isDoomed: state.isDoomed || turn.kind === 'doom',
    };
  }
  stretches.push({ ...state, to: last });

  const own = ownSteps(block, index).filter((step) => step.id <= last.id && isMark(step));
  const marks = pickSome(own, MOST_MARKS, (step) =>
    step === current ? 2 : Number(step.kind !== 'statement'),
  );
  return { block, depth: index.spansAround(block).filter(isBlock).length, stretches, marks, end };
}

/** What happens in a block, but not in the blocks inside it. */
function ownSteps(span: TraceEvent, index: TraceIndex): TraceEvent[] {
  return index.children(span).flatMap((child) => (isBlock(child) ? [] : [child, ...ownSteps(child, index)]));
}

function isMark(step: TraceEvent): boolean {
  if (step.kind === 'statement')
    return step.changes.length > 0 || step.error !== null || Boolean(step.locks?.length);
  return ['doom', 'throw', 'catch', 'flush-skipped'].includes(step.kind);
}
