<script lang="ts">
  import type { ObjectImage } from '../../../runtime/trace/images.ts';
  import type { Moment } from '../moment.ts';
  import { pickSome } from '../pick-some.ts';
  import { badgeOf, concerns } from './object-badge.ts';
  import ObjectCard from './ObjectCard.svelte';

  const { objects, moment }: { objects: readonly ObjectImage[]; moment: Moment } = $props();

  const MOST_CARDS = 9;

  const shown = $derived(pickSome(objects, MOST_CARDS, importance));

  function importance(object: ObjectImage): number {
    if (concerns(moment.event, object)) return 2;
    return badgeOf(object).tone === 'unwritten' ? 1 : 0;
  }
</script>

<ul role="list" class:crowded={shown.length > 2}>
  {#each shown as object (object.ref)}
    <ObjectCard {object} {moment} />
  {/each}
</ul>
{#if shown.length < objects.length}
  <p class="note">and {objects.length - shown.length} more</p>
{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(168px, 1fr));
    gap: 8px;
  }

  .crowded {
    grid-template-columns: repeat(auto-fill, minmax(150px, 1fr));
    gap: 6px;
  }
</style>
