<script lang="ts">
  import { onMount } from 'svelte';
  import { counted } from '../../runtime/trace/explain/names.ts';
  import { formatPosition } from '../../runtime/trace/position.ts';
  import { differencesAmong } from '../../runtime/trace/threads/search/differences.ts';
  import { verdictOf } from '../../runtime/trace/threads/search/verdict.ts';
  import type { Order } from '../../runtime/trace/threads/turns.ts';
  import CodeText from '../ui/CodeText.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import type { Workbench } from '../workbench/workbench.svelte.ts';
  import type { Conductor } from './conductor.svelte.ts';
  import { LiveSearch } from './live-search.svelte.ts';
  import OutcomeCard from './OutcomeCard.svelte';

  const { bench, conductor, onclose }: { bench: Workbench; conductor: Conductor; onclose: () => void } =
    $props();

  /** The outcomes that only an overlap gives come first, so a cut leaves them in. */
  const MOST_OUTCOMES = 40;

  const search = new LiveSearch();
  const outcomes = $derived(search.report.outcomes.toSorted((a, b) => Number(a.serial) - Number(b.serial)));
  const shown = $derived(outcomes.slice(0, MOST_OUTCOMES));
  const differences = $derived(differencesAmong(shown));
  const fault = $derived(search.report.faults[0]);

  onMount(() => {
    void search.start(async (order) => (await bench.runAside({ order, isSearching: true })).trace);
    return () => search.cancel();
  });

  function open(order: Order): void {
    void conductor.open(order);
    onclose();
  }
</script>

<Dialog title="Every order" width={680} {onclose}>
  {#if search.isRunning}
    <div class="progress">
      <progress aria-label="Searching"></progress>
      <span class="note">{counted(search.runs, 'run')}, {counted(outcomes.length, 'outcome')}</span>
      <button class="button" onclick={() => search.cancel()}>Cancel</button>
    </div>
  {:else if fault}
    <Notice tone="failed">
      In some order the run cannot go on{fault.at ? `, at ${formatPosition(fault.at)}` : ''}:
      <CodeText text={fault.message} />
    </Notice>
  {:else if search.failure}
    <Notice tone="failed">{search.failure}</Notice>
  {/if}
  <p role="status">{search.isRunning ? '' : verdictOf(search.report)}</p>
  <ol role="list" aria-label="Outcomes">
    {#each shown as outcome, position (position)}
      <OutcomeCard
        number={position + 1}
        {outcome}
        difference={differences[position]}
        onopen={() => open(outcome.order)}
      />
    {/each}
  </ol>
  {#if outcomes.length > shown.length}
    <p class="note">And {counted(outcomes.length - shown.length, 'more outcome')}.</p>
  {/if}
</Dialog>

<style>
  .progress {
    display: flex;
    align-items: center;
    gap: 12px;
    font-variant-numeric: tabular-nums;
  }

  progress {
    flex: 1;
    min-width: 0;
    accent-color: var(--ink);
  }

  ol {
    display: grid;
    gap: 8px;
    margin-top: 12px;
  }
</style>
