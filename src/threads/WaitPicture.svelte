<script lang="ts">
  import type { EventOf } from '../../runtime/trace/events.ts';
  import { describeWaits } from '../../runtime/trace/threads/explain.ts';
  import { plainText } from '../../runtime/trace/explain/phrase.ts';
  import { waitsAt } from '../../runtime/trace/threads/waits.ts';
  import type { Playhead } from '../views/timeline/playhead.svelte.ts';
  import { GRAPH_WIDTH, NODE, waitGraphOf } from './wait-graph.ts';

  const { subject: wait, playhead }: { subject: EventOf<'thread'>; playhead: Playhead } = $props();

  const id = $props.id();
  const edges = $derived('edges' in wait.step ? wait.step.edges : waitsAt(wait, playhead.index));
  const { height, nodes, arrows } = $derived(waitGraphOf(edges, wait, playhead.index));
  const hasCycle = $derived(arrows.some(({ isOnCycle }) => isOnCycle));
  const words = $derived(plainText(describeWaits(edges, wait, playhead.index)));
</script>

<svg viewBox="0 0 {GRAPH_WIDTH} {height}" role="img" aria-label="{hasCycle ? 'A cycle: ' : ''}{words}">
  {#each ['neutral', 'failed'] as tone (tone)}
    <marker
      id="{id}-{tone}"
      data-tone={tone}
      viewBox="0 0 8 8"
      refX="6"
      refY="4"
      markerWidth="5"
      markerHeight="5"
      orient="auto"
    >
      <path d="M0 0L8 4L0 8z" />
    </marker>
  {/each}
  {#each arrows as { from, to, label, isOnCycle }, position (position)}
    {@const tone = isOnCycle ? 'failed' : 'neutral'}
    <g data-tone={tone}>
      <line
        x1={from.x}
        y1={from.y}
        x2={to.x}
        y2={to.y}
        class:waits={label === 'waits for'}
        marker-end="url(#{id}-{tone})"
      />
      <text x={(from.x + to.x) / 2} y={(from.y + to.y) / 2}>{label}</text>
    </g>
  {/each}
  {#each nodes as { label, isThread, x, y } (label)}
    <foreignObject x={x - NODE.width / 2} y={y - NODE.height / 2} width={NODE.width} height={NODE.height}>
      <div class:thread={isThread} title={label}><span>{label}</span></div>
    </foreignObject>
  {/each}
  {#if hasCycle}
    <text class="verdict" data-tone="failed" x={GRAPH_WIDTH / 2} y={height / 2}>Deadlock</text>
  {/if}
</svg>

<style>
  svg {
    display: block;
    width: calc(100% - 24px);
    max-width: 460px;
    margin: 12px auto;
  }

  line {
    stroke: var(--tone);
    stroke-width: 1.75;

    &.waits {
      stroke-dasharray: 5 4;
    }
  }

  path,
  text {
    fill: var(--tone);
  }

  text {
    font-size: 11.5px;
    font-weight: 550;
    text-anchor: middle;
    dominant-baseline: central;
    paint-order: stroke;
    stroke: var(--raised);
    stroke-width: 8;
    stroke-linejoin: round;
  }

  .verdict {
    font-size: 15px;
    font-weight: 700;
  }

  div {
    display: grid;
    place-items: center;
    height: 100%;
    padding: 0 6px;
    overflow: hidden;
    border: 1px solid var(--strong-line);
    border-radius: 6px;
    background: var(--sunken);
    font-size: 12px;
    line-height: 14px;
    text-align: center;
    overflow-wrap: anywhere;

    &.thread {
      border: 0;
      border-radius: 18px;
      background: var(--ink);
      color: var(--surface);
      font-weight: 600;
    }
  }
</style>
