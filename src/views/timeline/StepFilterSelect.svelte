<script lang="ts">
  import type { Playhead } from './playhead.svelte.ts';
  import { STEP_FILTERS } from './step-filter.ts';

  const { playhead }: { playhead: Playhead } = $props();
</script>

<select
  class="button quiet"
  aria-label="Steps to show"
  disabled={playhead.isVeiled}
  bind:value={() => playhead.filter, (filter) => playhead.setFilter(filter)}
>
  {#each Object.entries(STEP_FILTERS) as [filter, title] (filter)}
    <option value={filter}>{title}</option>
  {/each}
</select>

<style>
  select {
    margin-right: -6px;
    padding: 0 2px;
    cursor: pointer;
  }
</style>
