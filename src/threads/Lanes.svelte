<script lang="ts">
  import type { TraceEvent } from '../../runtime/trace/events.ts';
  import ScrollArea from '../ui/ScrollArea.svelte';
  import type { Playhead } from '../views/timeline/playhead.svelte.ts';
  import StepPages from '../views/timeline/StepPages.svelte';
  import type { Conductor } from './conductor.svelte.ts';
  import { laneRows, withRowFor } from './lane-rows.ts';
  import LaneHead from './LaneHead.svelte';
  import LaneRow, { type DrawnLaneRow } from './LaneRow.svelte';
  import type { Overlap } from './overlaps.ts';

  const { overlap, playhead, conductor }: { overlap: Overlap; playhead: Playhead; conductor: Conductor } =
    $props();

  const { lanes } = $derived(overlap);
  const tellingRows = $derived(laneRows(overlap, playhead.index.trace.turns ?? []));
  const rows = $derived(withRowFor(playhead.event, tellingRows, overlap));
  const steps = $derived(rows.map(({ event }) => event));

  function describe(event: TraceEvent, place: number): DrawnLaneRow {
    const { fork = null, live = new Map() } = rows[place] ?? {};
    return { event, fork, live, isCurrent: event === playhead.event, isAhead: event.id > playhead.event.id };
  }
</script>

<div class="lanes" style:--lanes="repeat({lanes.length}, minmax(0, 1fr))">
  <div class="sheet" style:min-width="{lanes.length * 118}px">
    <div class="heads">
      {#each lanes as lane (lane.key)}<LaneHead {lane} {playhead} {conductor} />{/each}
    </div>
    <ScrollArea label="Timeline">
      <div id="timeline">
        <StepPages {playhead} {steps} {describe} onpick={({ id }) => playhead.goTo(id)}>
          {#snippet row(row)}<LaneRow {row} {lanes} {playhead} {conductor} />{/snippet}
        </StepPages>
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
