<script lang="ts" module>
  import { PICTURES, type Spotlight } from './spotlight.ts';

  if (typeof window !== 'undefined') for (const { load } of PICTURES) load().catch(() => undefined);
</script>

<script lang="ts">
  import OnDemand from '../../ui/OnDemand.svelte';
  import type { Playhead } from '../timeline/playhead.svelte.ts';

  const { spotlight, playhead }: { spotlight: Spotlight; playhead: Playhead } = $props();

  const load = $derived(spotlight.load);
</script>

{#key load}
  <OnDemand {load}>
    {#snippet children(Picture)}
      <div class="card"><Picture subject={spotlight.subject} {playhead} /></div>
    {/snippet}
  </OnDemand>
{/key}

<style>
  div {
    container-type: inline-size;
    overflow: hidden;
    animation: arrive 0.25s;
  }
</style>
