<script lang="ts">
  import { untrack } from 'svelte';
  import type { Project } from '../../runtime/app/index.ts';
  import { TraceIndex } from '../../runtime/trace/state/trace-index.ts';
  import { messageOf } from '../run/runner.ts';
  import Dialog from '../ui/Dialog.svelte';
  import { STEP_FILTERS, type StepFilter } from '../views/timeline/step-filter.ts';
  import type { Workbench } from '../workbench/workbench.svelte.ts';
  import Comparison from './Comparison.svelte';
  import { pairingsOf, type Side } from './pairings.ts';

  const { bench, solved, onclose }: { bench: Workbench; solved: Project | undefined; onclose: () => void } =
    $props();

  const pairings = $derived(pairingsOf(bench.pictured, solved, bench.beforeEdit));
  let chosen = $state(0);
  let filter = $state<StepFilter>(untrack(() => bench.playhead.filter));
  const sides = $derived(pairings[chosen]?.sides);

  async function play({ input }: Side): Promise<TraceIndex> {
    const { pictured, playhead, live } = bench;
    if (input.project === pictured.project && input.grails === pictured.grails) return playhead.index;
    return new TraceIndex((await live.runAside(input)).trace);
  }

  function goTo(step: number): void {
    onclose();
    bench.playhead.goTo(step);
  }
</script>

<Dialog title="Compare" width={1080} fillsHeight {onclose}>
  <div class="choices">
    <div class="segments" role="group" aria-label="What to compare">
      {#each pairings as { title }, position (title)}
        <button aria-pressed={position === chosen} onclick={() => (chosen = position)}>{title}</button>
      {/each}
    </div>
    <select class="button quiet" aria-label="Steps to compare" bind:value={filter}>
      {#each Object.entries(STEP_FILTERS) as [value, title] (value)}<option {value}>{title}</option>{/each}
    </select>
  </div>

  {#if !sides}
    <p class="note">Change the code, and this shows what your edit did to the run.</p>
  {:else if bench.live.engine.status !== 'ready'}
    <p class="note" role="status">The other run starts once Postgres has.</p>
  {:else}
    {#await Promise.all([play(sides[0]), play(sides[1])])}
      <p class="note" role="status">Running…</p>
    {:then runs}
      <Comparison {sides} {runs} {filter} pictured={bench.playhead.index} onpick={goTo} />
    {:catch error}
      <p class="note" role="alert">{messageOf(error)}</p>
    {/await}
  {/if}
</Dialog>

<style>
  .choices {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 6px;
    margin-bottom: 12px;
  }

  select {
    padding: 0 2px;
  }

  p {
    margin: auto;
  }
</style>
