<script lang="ts">
  import type { EventOf, TraceEvent } from '../../../runtime/trace/events.ts';
  import { objectNameAt } from '../../../runtime/trace/explain/names.ts';
  import { plainText } from '../../../runtime/trace/explain/phrase.ts';
  import { summarize } from '../../../runtime/trace/explain/summary.ts';
  import type { Tone } from '../../ui/tone.ts';
  import { badgeOf } from '../session/object-badge.ts';
  import type { Playhead } from '../timeline/playhead.svelte.ts';
  import { everyNode, layOutWalk, type WalkNode } from './cascade-walk.ts';

  const { subject: start, playhead }: { subject: TraceEvent; playhead: Playhead } = $props();

  const NODE = { width: 116, height: 44 };
  const GRID = { width: 280, height: 58 };
  const FORK = 44;

  const { event, index } = $derived(playhead.moment);
  const nodes = $derived(everyNode(layOutWalk(start, event, index)));
  const width = $derived(Math.max(...nodes.map(left)) + NODE.width + 4);
  const height = $derived(Math.max(...nodes.map(middle)) + GRID.height / 2);
  const inWords = $derived(nodes.flatMap(({ arrival }) => (arrival ? [describe(arrival)] : [])).join('. '));

  function left(node: WalkNode): number {
    return node.column * GRID.width + 2;
  }

  function middle(node: WalkNode): number {
    return (node.row + 0.5) * GRID.height;
  }

  function edgePath(from: WalkNode, to: WalkNode): string {
    const x = left(from) + NODE.width;
    const bend = x + FORK / 2;
    return `M${x},${middle(from)} C${bend},${middle(from)} ${bend},${middle(to)} ${x + FORK},${middle(to)} H${left(to) - 2}`;
  }

  function toneOfNode({ arrival, object }: WalkNode): Tone {
    if (!arrival) return 'cascade';
    if (arrival.id > event.id) return 'neutral';
    if (arrival.followed) return 'cascade';
    return index.objectAt(object, event)?.status === 'transient' ? 'failed' : 'neutral';
  }

  function describe(edge: EventOf<'cascade'>): string {
    const { tag, detail } = summarize(edge, index);
    return `${tag} of ${plainText(detail)}`;
  }
</script>

<svg role="img" aria-label={inWords} viewBox="0 0 {width} {height}" style:max-width="{width}px">
  {#each nodes as node (node.arrival ? node.arrival.id : `root ${node.object}`)}
    {@const object = index.objectAt(node.object, event)}
    {#each node.children as child (child.arrival?.id)}
      {@const edge = child.arrival}
      {#if edge}
        {@const labelX = left(child) - (GRID.width - NODE.width - FORK) / 2 - 8}
        <g
          data-tone={toneOfNode(child) === 'failed' ? 'failed' : 'cascade'}
          class:ahead={edge.id > event.id}
          class:stopped={!edge.followed}
          class:current={edge === event}
        >
          <path class="edge" d={edgePath(node, child)} />
          <path
            d={edge.followed
              ? `M${left(child) - 9},${middle(child) - 5} l7,5 l-7,5`
              : `M${left(child) - 7},${middle(child) - 7} v14`}
          />
          <text class="property" x={labelX} y={middle(child) - 8}>{edge.property}</text>
          <text class="caption" x={labelX} y={middle(child) + 16}>
            {edge.followed ? `cascade: ${edge.style}` : `no cascade on ${edge.operation}`}
          </text>
        </g>
      {/if}
    {/each}
    <g
      data-tone={toneOfNode(node)}
      class:ahead={(node.arrival?.id ?? 0) > event.id}
      class:stopped={node.arrival?.followed === false}
      transform="translate({left(node) + NODE.width / 2}, {middle(node)})"
    >
      <rect x={-NODE.width / 2} y={-NODE.height / 2} width={NODE.width} height={NODE.height} rx="9" />
      <text class="name" y="-2">{objectNameAt(node.object, event, index)}</text>
      <text class="caption" y="13">{object && badgeOf(object).text}</text>
    </g>
  {/each}
</svg>

<style>
  svg {
    display: block;
    width: calc(100% - 24px);
    margin: 8px auto;
  }

  path,
  rect {
    fill: none;
    stroke: var(--tone);
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 1.5;
    transition:
      fill 0.25s,
      stroke 0.25s;
  }

  rect {
    fill: var(--tone-soft);
  }

  text {
    fill: var(--tone);
    text-anchor: middle;
  }

  .name {
    fill: var(--ink);
    font-size: 13px;
    font-weight: 600;
  }

  .property {
    font: 600 12px var(--mono);
  }

  .caption {
    font-size: 11px;
  }

  .stopped .edge {
    stroke-dasharray: 3 5;
  }

  .ahead text:not(.name) {
    fill: var(--muted);
  }

  .ahead :is(path, rect) {
    fill: none;
    stroke: var(--strong-line);
  }

  .current path {
    stroke-width: 2.5;
  }

  .current:not(.stopped) .edge {
    stroke-dasharray: 400;
    animation: walk 0.7s;
  }

  @keyframes walk {
    from {
      stroke-dashoffset: 400;
    }
  }
</style>
