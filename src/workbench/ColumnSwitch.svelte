<!-- On a narrow screen: the choice of column, with the current step kept in reach while the code shows. -->
<script lang="ts">
  import Activity from '@lucide/svelte/icons/activity';
  import BookOpen from '@lucide/svelte/icons/book-open';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Code from '@lucide/svelte/icons/code';
  import StepSummary from '../views/timeline/StepSummary.svelte';
  import type { Workbench } from './workbench.svelte.ts';

  const { bench, guideTitle }: { bench: Workbench; guideTitle: string } = $props();

  const playhead = $derived(bench.playhead);
  const columns = $derived([
    { column: 'guide', title: guideTitle, Icon: BookOpen },
    { column: 'code', title: 'Code', Icon: Code },
    { column: 'run', title: 'Run', Icon: Activity },
  ] as const);
</script>

<nav aria-label="Columns">
  {#if bench.column === 'code' && !playhead.isVeiled}
    <div class="step">
      <StepSummary {playhead} event={playhead.event} />
      <button class="button icon" aria-label="Previous step" onclick={() => playhead.stepBy(-1)}>
        <ChevronLeft size={16} />
      </button>
      <button class="button icon" aria-label="Next step" onclick={() => playhead.stepBy(1)}>
        <ChevronRight size={16} />
      </button>
    </div>
  {/if}
  <div class="columns">
    {#each columns as { column, title, Icon } (column)}
      <button aria-current={bench.column === column} onclick={() => (bench.column = column)}>
        <Icon size={16} />
        {title}
      </button>
    {/each}
  </div>
</nav>

<style>
  @media (width >= 1000px) {
    nav {
      display: none;
    }
  }

  .step,
  .columns {
    display: flex;
    border-top: 1px solid var(--line);
  }

  .step {
    gap: 6px;
    padding: 6px 12px 6px 16px;
  }

  .columns button {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: center;
    gap: 7px;
    height: 48px;
    color: var(--muted);
    font-weight: 550;
    outline-offset: -3px;

    &[aria-current='true'] {
      box-shadow:
        0 -1px var(--ink),
        inset 0 1px var(--ink);
      color: var(--ink);
    }
  }
</style>
