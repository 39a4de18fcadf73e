<script lang="ts">
  import Columns2 from '@lucide/svelte/icons/columns-2';
  import type { Project } from '../../runtime/app/index.ts';
  import OnDemand from '../ui/OnDemand.svelte';
  import type { Workbench } from '../workbench/workbench.svelte.ts';

  const { bench, solved }: { bench: Workbench; solved: Project | undefined } = $props();

  let isOpen = $state(false);
</script>

<button
  class="button"
  aria-label="Compare"
  disabled={bench.playhead.isVeiled}
  onclick={() => (isOpen = true)}
>
  <Columns2 size={14} /><span>Compare</span>
</button>

{#if isOpen}
  <OnDemand load={() => import('./CompareDialog.svelte')}>
    {#snippet children(CompareDialog)}
      <CompareDialog {bench} {solved} onclose={() => (isOpen = false)} />
    {/snippet}
  </OnDemand>
{/if}

<style>
  @media (width < 900px) {
    button {
      padding: 0;
    }

    span {
      display: none;
    }
  }
</style>
