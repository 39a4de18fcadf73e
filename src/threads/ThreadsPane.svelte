<!-- Takes the timeline's place in a run whose threads overlap. -->
<script lang="ts">
  import Shuffle from '@lucide/svelte/icons/shuffle';
  import type { Snippet } from 'svelte';
  import type { Workbench } from '../workbench/workbench.svelte.ts';
  import { Conductor } from './conductor.svelte.ts';
  import Lanes from './Lanes.svelte';
  import { overlapAt, overlapsOf } from './overlaps.ts';
  import SearchDialog from './SearchDialog.svelte';

  const { bench, timeline }: { bench: Workbench; timeline: Snippet } = $props();

  const { playhead } = $derived(bench);
  const conductor = $derived(new Conductor(bench));
  const overlaps = $derived(overlapsOf(playhead.index));

  let prefersLanes = $state(true);
  let isSearching = $state(false);

  const overlap = $derived(prefersLanes ? overlapAt(playhead.event, overlaps) : undefined);

  function showLanes(): void {
    prefersLanes = true;
    const opening = overlaps[0]?.events[0];
    if (!overlap && opening) playhead.goTo(opening.id);
  }
</script>

<div class="bar">
  <div class="segments" role="group" aria-label="Draw the threads as">
    <button aria-pressed={overlap !== undefined} disabled={overlaps.length === 0} onclick={showLanes}>
      Lanes
    </button>
    <button aria-pressed={overlap === undefined} onclick={() => (prefersLanes = false)}>List</button>
  </div>
  <button class="button" disabled={!conductor.canReorder} onclick={() => (isSearching = true)}>
    <Shuffle size={14} /> Try every order
  </button>
</div>
{#if overlap}
  <Lanes {overlap} {playhead} {conductor} />
{:else}
  {@render timeline()}
{/if}
{#if isSearching}
  <SearchDialog {bench} {conductor} onclose={() => (isSearching = false)} />
{/if}

<style>
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: space-between;
    padding: 6px 16px 0;
  }
</style>
