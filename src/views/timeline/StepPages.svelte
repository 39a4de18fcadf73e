<!-- A list of steps. A long one is drawn three pages at a time, around the current step. -->
<script lang="ts" generics="Row">
  import type { Snippet } from 'svelte';
  import type { TraceEvent } from '../../../runtime/trace/events.ts';
  import { counted } from '../../../runtime/trace/explain/names.ts';
  import { followFocus } from './follow-focus.svelte.ts';
  import type { Playhead } from './playhead.svelte.ts';
  import { lastingKeys } from './signature.ts';
  import { steadyRows } from './steady-rows.ts';

  interface Props {
    playhead: Playhead;
    steps: readonly TraceEvent[];
    /** All that the row of a step shows. It is drawn again only when this changes. */
    describe: (step: TraceEvent, place: number) => Row;
    row: Snippet<[Row]>;
    onpick: (step: TraceEvent) => void;
    /** Follows the last step. */
    ending?: Snippet;
  }

  const { playhead, steps, describe, row, onpick, ending }: Props = $props();

  const PAGE = 20;

  const page = $derived(Math.floor(steps.findIndex(({ id }) => id >= playhead.event.id) / PAGE));
  const first = $derived(Math.max(page - 1, 0) * PAGE);
  const end = $derived((page + 2) * PAGE);
  const keys = $derived(lastingKeys(steps));
  const drawn = $derived(steps.slice(first, end));
  const rows = $derived.by(
    steadyRows(
      () => drawn,
      (step, place) => describe(step, first + place),
    ),
  );
  const earlier = $derived(steps[first - 1]);
  const later = $derived(steps[end]);

  let list: HTMLOListElement | undefined;

  followFocus(
    () => playhead,
    () => list,
  );
</script>

{#if earlier}
  <button class="button quiet" onclick={() => onpick(earlier)}>{counted(first, 'earlier step')}</button>
{/if}
<ol role="list" bind:this={list}>
  {#each rows as described, place (keys[first + place])}{@render row(described)}{/each}
</ol>
{#if later}
  <button class="button quiet" onclick={() => onpick(later)}>
    {counted(steps.length - end, 'later step')}
  </button>
{:else}
  {@render ending?.()}
{/if}
