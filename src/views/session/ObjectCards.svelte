<script lang="ts">
  import type { ObjectImage } from '../../../runtime/trace/images.ts';
  import type { Moment } from '../moment.ts';
  import { pickSome } from '../pick-some.ts';
  import { badgeOf, concerns } from './object-badge.ts';
  import ObjectCard from './ObjectCard.svelte';

  const { objects, moment }: { objects: readonly ObjectImage[]; moment: Moment } = $props();

  const MOST_CARDS = 9;
  const FEW_PROPERTIES = 4;

  let limit = $state(MOST_CARDS);
  const shown = $derived(pickSome(objects, limit, importance));
  const isTall = $derived(shown.some(({ properties }) => properties.length > FEW_PROPERTIES));

  function importance(object: ObjectImage): number {
    if (concerns(moment, object)) return 2;
    return badgeOf(object).tone === 'unwritten' ? 1 : 0;
  }
</script>

<ul role="list" class:crowded={shown.length > 2} class:tall={isTall}>
  {#each shown as object (object.ref)}
    <ObjectCard {object} {moment} />
  {/each}
</ul>
{#if shown.length < objects.length}
  <button class="note text-link" onclick={() => (limit *= 4)}>
    and {objects.length - shown.length} more
  </button>
{/if}
{#if limit > MOST_CARDS && objects.length > MOST_CARDS}
  <button class="note text-link" onclick={() => (limit = MOST_CARDS)}>show fewer</button>
{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(168px, 1fr));
    gap: 8px;
  }

  button {
    min-height: 24px;
    margin-right: 8px;
  }

  /* A tall card takes any spare width, so that wrapped values do not push the rows out of sight. */
  .tall {
    grid-template-columns: repeat(auto-fit, minmax(168px, 1fr));
  }

  .crowded {
    grid-template-columns: repeat(auto-fill, minmax(150px, 1fr));
    gap: 6px;
  }
</style>
