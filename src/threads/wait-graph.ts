import type { TraceEvent } from '../../runtime/trace/events.ts';
import type { TraceIndex } from '../../runtime/trace/state/trace-index.ts';
import { threadTitleAt } from '../../runtime/trace/threads/names.ts';
import type { WaitEdge } from '../../runtime/trace/threads/steps.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface WaitNode extends Point {
  readonly label: string;
  readonly isThread: boolean;
}

export interface WaitArrow {
  readonly from: Point;
  readonly to: Point;
  readonly label: string;
  readonly isOnCycle: boolean;
}

export interface WaitGraph {
  readonly height: number;
  readonly nodes: readonly WaitNode[];
  readonly arrows: readonly WaitArrow[];
}

interface Link {
  readonly from: string;
  readonly to: string;
  readonly label: string;
}

export const GRAPH_WIDTH = 420;
export const NODE = { width: 132, height: 36 } as const;
const ARROW_GAP = 4;

/** Threads, and the rows and monitors between them, on a ring, so that a deadlock is seen to be a cycle. */
export function waitGraphOf(edges: readonly WaitEdge[], event: TraceEvent, index: TraceIndex): WaitGraph {
  const title = (thread: number): string => threadTitleAt(thread, event, index);
  const threads = new Set(edges.flatMap(({ thread, obstacle }) => [thread, ...obstacle.holders].map(title)));
  const links = edges.flatMap(({ thread, obstacle: { kind, label, holders } }): Link[] => {
    if (kind === 'thread' && holders.length > 0)
      return holders.map((holder) => ({ from: title(thread), to: title(holder), label: 'waits for' }));
    return [
      { from: title(thread), to: label, label: 'waits for' },
      ...holders.map((holder) => ({ from: label, to: title(holder), label: 'held by' })),
    ];
  });
  const labels = [...new Set(links.flatMap(({ from }) => [from, ...reachedFrom(from, links)]))];
  const height = Math.max(150, labels.length * 34);
  const nodes = labels.map((label, position) => ({
    label,
    isThread: threads.has(label),
    ...placeOnRing(position, labels.length, height),
  }));
  const placeOf = (label: string): Point => nodes[labels.indexOf(label)] ?? { x: 0, y: 0 };
  const arrows = links.map(({ from, to, label }) => ({
    from: borderOf(placeOf(from), placeOf(to)),
    to: borderOf(placeOf(to), placeOf(from)),
    label,
    isOnCycle: reachedFrom(to, links).has(from),
  }));
  return { height, nodes, arrows };
}

function reachedFrom(start: string, links: readonly Link[]): Set<string> {
  const next = (label: string): string[] => links.filter(({ from }) => from === label).map(({ to }) => to);
  const reached = new Set(next(start));
  for (const label of reached) for (const further of next(label)) reached.add(further);
  return reached;
}

/** Clockwise from the top left. Up to four nodes take the corners, which leaves the arrows the most room. */
function placeOnRing(position: number, count: number, height: number): Point {
  const reach = { x: (GRAPH_WIDTH - NODE.width) / 2 - 2, y: (height - NODE.height) / 2 - 2 };
  const angle = (-3 * Math.PI) / 4 + (2 * Math.PI * position) / Math.max(count, 4);
  const stretch = count <= 4 ? Math.SQRT2 : 1;
  return {
    x: GRAPH_WIDTH / 2 + stretch * reach.x * Math.cos(angle),
    y: height / 2 + stretch * reach.y * Math.sin(angle),
  };
}

/** Where the line from a node's centre to `towards` leaves its box. */
function borderOf(centre: Point, towards: Point): Point {
  const [dx, dy] = [towards.x - centre.x, towards.y - centre.y];
  const part = Math.min(
    (NODE.width / 2 + ARROW_GAP) / Math.abs(dx),
    (NODE.height / 2 + ARROW_GAP) / Math.abs(dy),
    0.5,
  );
  return { x: centre.x + dx * part, y: centre.y + dy * part };
}
