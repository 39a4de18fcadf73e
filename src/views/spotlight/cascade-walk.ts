import type { EventOf, TraceEvent } from '../../../runtime/trace/events.ts';
import type { TraceIndex } from '../../../runtime/trace/state/trace-index.ts';

type Cascade = EventOf<'cascade'>;

/** An object that a cascade sets out from or arrives at, placed on a grid. */
export interface WalkNode {
  readonly object: number;
  readonly column: number;
  readonly row: number;
  /** The edge that leads here; a root has none. */
  readonly arrival: Cascade | undefined;
  readonly children: readonly WalkNode[];
}

const MOST_BRANCHES = 6;

/** The walk of one operation or flush, as trees that grow from left to right. `current` is always drawn. */
export function layOutWalk(start: TraceEvent, current: TraceEvent, index: TraceIndex): WalkNode[] {
  let nextRow = 0;

  function place(object: number, arrival: Cascade | undefined, edges: Cascade[], path: number[]): WalkNode {
    const isOnward = (edge: Cascade): boolean => edge === current || !path.includes(edge.to);
    const children = around(current, edges.filter(isOnward)).map((edge) =>
      place(edge.to, edge, edgesAfter(edge, index), [...path, object]),
    );
    const rows = children.map((child) => child.row);
    const row = rows.length > 0 ? (Math.min(...rows) + Math.max(...rows)) / 2 : nextRow++;
    return { object, column: path.length, row, arrival, children };
  }

  const firstEdges = index.effects(start, 'cascade');
  const roots = new Set(around(current, firstEdges).map((edge) => edge.from));
  return [...roots].map((root) =>
    place(
      root,
      undefined,
      firstEdges.filter((edge) => edge.from === root),
      [],
    ),
  );
}

export function everyNode(nodes: readonly WalkNode[]): WalkNode[] {
  return nodes.flatMap((node) => [node, ...everyNode(node.children)]);
}

function edgesAfter(edge: Cascade, index: TraceIndex): Cascade[] {
  return [edge, ...index.effects(edge, 'operation')].flatMap((step) => index.effects(step, 'cascade'));
}

/** A window on a long list of edges, which slides along with the current step. */
function around(current: TraceEvent, edges: Cascade[]): Cascade[] {
  const reached = edges.filter((edge) => edge.id <= current.id).length;
  const first = Math.max(0, reached - MOST_BRANCHES);
  return edges.slice(first, first + MOST_BRANCHES);
}
