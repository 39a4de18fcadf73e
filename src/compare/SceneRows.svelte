<!-- One request in both runs. Long stretches of equal steps are folded. -->
<script lang="ts">
  import type { EventId } from '../../runtime/trace/events.ts';
  import { counted } from '../../runtime/trace/explain/names.ts';
  import { plainText } from '../../runtime/trace/explain/phrase.ts';
  import { summarize } from '../../runtime/trace/explain/summary.ts';
  import type { TraceIndex } from '../../runtime/trace/state/trace-index.ts';
  import { keepInView } from '../ui/keep-in-view.ts';
  import ComparedStep from './ComparedStep.svelte';
  import type { Pair, ScenePair, StepPair } from './line-up.ts';

  interface Props {
    scene: ScenePair;
    runs: Pair<TraceIndex>;
    /** The first difference of the whole comparison. */
    first: StepPair | undefined;
    pictured: TraceIndex;
    onpick: (step: EventId) => void;
  }

  const { scene, runs, first, pictured, onpick }: Props = $props();

  const SIDES = [0, 1] as const;
  const CONTEXT = 3;
  const PAGE = 120;

  let isUnfolded = $state(false);
  let limit = $state(PAGE);

  /** A number stands for so many equal steps. */
  const lines = $derived.by(() => {
    const folded: (StepPair | number)[] = [];
    for (const [position, row] of scene.rows.entries()) {
      const nearby = scene.rows.slice(Math.max(position - CONTEXT, 0), position + CONTEXT + 1);
      const last = folded.at(-1);
      if (isUnfolded || nearby.some(({ differs }) => differs)) folded.push(row);
      else if (typeof last === 'number') folded[folded.length - 1] = last + 1;
      else folded.push(1);
    }
    return folded;
  });

  function titleOf(side: 0 | 1): string {
    const event = scene.scenes[side];
    if (!event) return 'not played';
    const { tag, detail } = summarize(event, runs[side]);
    return `${tag} ${plainText(detail)}`;
  }
</script>

<tbody>
  <tr>
    {#each SIDES as side (side)}<th scope="rowgroup" class="clipped">{titleOf(side)}</th>{/each}
  </tr>
  {#each lines.slice(0, limit) as line, position (position)}
    {#if typeof line === 'number'}
      <tr>
        <td colspan="2" class="middle">
          <button class="note text-link" onclick={() => (isUnfolded = true)}>
            {counted(line, 'equal step')}
          </button>
        </td>
      </tr>
    {:else}
      {#if line === first}
        <tr class="first" {@attach keepInView}><td colspan="2"><span>First difference</span></td></tr>
      {/if}
      <tr class:differs={line.differs}>
        {#each SIDES as side (side)}
          {@const step = line.steps[side]}
          <td class:absent={!step}>
            {#if step}
              <ComparedStep
                {step}
                index={runs[side]}
                differs={line.differs}
                isExplained={line === first}
                onpick={runs[side] === pictured ? onpick : undefined}
              />
            {:else}
              <span class="visually-hidden">no such step</span>
            {/if}
          </td>
        {/each}
      </tr>
    {/if}
  {/each}
  {#if lines.length > limit}
    <tr>
      <td colspan="2" class="middle">
        <button class="note text-link" onclick={() => (limit += PAGE)}>Show more steps</button>
      </td>
    </tr>
  {/if}
</tbody>

<style>
  tbody tr td.middle {
    text-align: center;
  }

  button {
    min-height: 24px;
  }

  .differs td:not(.absent) {
    background: var(--hover);
    box-shadow: inset 3px 0 var(--ink);
  }

  .absent {
    position: relative;
    background: repeating-linear-gradient(135deg, transparent 0 6px, var(--line) 6px 7px);
  }

  tbody .first td {
    padding: 6px 0 0;
    border-bottom: 2px solid var(--ink);

    span {
      display: inline-block;
      padding: 1px 9px;
      border-radius: 6px 6px 0 0;
      background: var(--ink);
      color: var(--surface);
      font-size: var(--tiny);
      font-weight: 600;
      vertical-align: bottom;
    }
  }
</style>
