<script lang="ts">
  import { counted } from '../../runtime/trace/explain/names.ts';
  import ScrollArea from '../ui/ScrollArea.svelte';
  import { followFocus } from '../views/timeline/follow-focus.svelte.ts';
  import type { Playhead } from '../views/timeline/playhead.svelte.ts';
  import type { Conductor } from './conductor.svelte.ts';
  import { laneRows } from './lane-rows.ts';
  import LaneHead from './LaneHead.svelte';
  import LaneRow from './LaneRow.svelte';
  import type { Overlap } from './overlaps.ts';

  const { overlap, playhead, conductor }: { overlap: Overlap; playhead: Playhead; conductor: Conductor } =
    $props();

  /** A long run is drawn three pages at a time, around the current step. */
  const PAGE = 25;

  const { lanes } = $derived(overlap);
  const rows = $derived(laneRows(overlap, playhead.index.trace.turns ?? [], playhead.event));
  const page = $derived(Math.floor(rows.findIndex(({ event }) => event.id >= playhead.event.id) / PAGE));
  const first = $derived(Math.max(page - 1, 0) * PAGE);
  const end = $derived((page + 2) * PAGE);

  let list: HTMLOListElement | undefined;

  function goTo(position: number): void {
    const row = rows[position];
    if (row) playhead.goTo(row.event.id);
  }

  followFocus(
    () => playhead,
    () => list,
  );
</script>

<div class="lanes" style:--lanes="repeat({lanes.length}, minmax(0, 1fr))">
  <div class="sheet" style:min-width="{lanes.length * 118}px">
    <div class="heads">
      {#each lanes as lane (lane.key)}<LaneHead {lane} {playhead} {conductor} />{/each}
    </div>
    <ScrollArea label="Timeline">
      <div id="timeline">
        {#if first > 0}
          <button class="button quiet" onclick={() => goTo(first - 1)}>
            {counted(first, 'earlier step')}
          </button>
        {/if}
        <ol role="list" bind:this={list}>
          {#each rows.slice(first, end) as row (row.event.id)}<LaneRow
              {row}
              {lanes}
              {playhead}
              {conductor}
            />{/each}
        </ol>
        {#if rows.length > end}
          <button class="button quiet" onclick={() => goTo(end)}>
            {counted(rows.length - end, 'later step')}
          </button>
        {/if}
      </div>
    </ScrollArea>
  </div>
</div>

<style>
  .lanes {
    display: flex;
    flex: 1;
    min-height: 0;
    overflow-x: auto;
    scrollbar-width: thin;
  }

  .sheet {
    display: flex;
    flex: 1;
    flex-direction: column;
  }

  .heads {
    display: grid;
    grid-template-columns: var(--lanes);
    padding: 0 10px;
  }

  #timeline {
    padding: 4px 10px 12px;
  }
</style>
