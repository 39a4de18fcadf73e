<script lang="ts" module>
  import { PICTURES, type Spotlight } from './spotlight.ts';

  type Load = Spotlight['load'];
  type PictureComponent = Awaited<ReturnType<Load>>['default'];

  /** A picture that has arrived is drawn in the same frame as its step. */
  const arrived = new WeakMap<Load, PictureComponent>();

  if (typeof window !== 'undefined')
    for (const { load } of PICTURES)
      load().then(
        (loaded) => arrived.set(load, loaded.default),
        () => undefined,
      );
</script>

<script lang="ts">
  import OnDemand from '../../ui/OnDemand.svelte';
  import type { Playhead } from '../timeline/playhead.svelte.ts';

  const { spotlight, playhead }: { spotlight: Spotlight; playhead: Playhead } = $props();

  const load = $derived(spotlight.load);
</script>

{#snippet card(Picture: PictureComponent)}
  <div class="card"><Picture subject={spotlight.subject} {playhead} /></div>
{/snippet}

{#key load}
  {@const Picture = arrived.get(load)}
  {#if Picture}{@render card(Picture)}{:else}<OnDemand {load} children={card} />{/if}
{/key}

<style>
  div {
    container-type: inline-size;
    overflow: hidden;
    animation: arrive 0.25s;
  }
</style>
