<script lang="ts">
  import WaitPicture from '../../threads/WaitPicture.svelte';
  import type { Playhead } from '../timeline/playhead.svelte.ts';
  import BindingTable from './BindingTable.svelte';
  import CascadeGraph from './CascadeGraph.svelte';
  import type { Spotlight } from './spotlight.ts';
  import StalePicture from './StalePicture.svelte';
  import TestResult from './TestResult.svelte';
  import TransactionsPicture from './TransactionsPicture.svelte';

  const { spotlight, playhead }: { spotlight: Spotlight; playhead: Playhead } = $props();
</script>

{#key spotlight.title}
  <div class="card">
    {#if spotlight.title === 'Binding'}
      <BindingTable binding={spotlight.binding} {playhead} />
    {:else if spotlight.title === 'Cascade'}
      <CascadeGraph start={spotlight.start} {playhead} />
    {:else if spotlight.title === 'Transactions'}
      <TransactionsPicture {playhead} />
    {:else if spotlight.title === 'Waiting'}
      <WaitPicture wait={spotlight.wait} {playhead} />
    {:else if spotlight.title === 'Test'}
      <TestResult test={spotlight.test} {playhead} />
    {:else}
      <StalePicture stale={spotlight.stale} {playhead} />
    {/if}
  </div>
{/key}

<style>
  div {
    overflow: hidden;
    animation: arrive 0.25s;
  }
</style>
