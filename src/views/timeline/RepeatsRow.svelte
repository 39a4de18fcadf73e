<script lang="ts">
  import type { TraceEvent } from '../../../runtime/trace/events.ts';
  import { counted } from '../../../runtime/trace/explain/names.ts';
  import type { Playhead } from './playhead.svelte.ts';
  import { railsOf } from './rails.ts';
  import Rails from './Rails.svelte';

  const { playhead, repeats }: { playhead: Playhead; repeats: readonly TraceEvent[] } = $props();

  const [first] = $derived(repeats);

  function unfold(step: TraceEvent): void {
    playhead.setFilter('all');
    playhead.goTo(step.id);
  }
</script>

{#if first}
  <li>
    <Rails rails={railsOf(first, playhead.index).filter((rail) => !rail.opens)} />
    <button class="note text-link" onclick={() => unfold(first)}>
      {counted(repeats.length, 'more step')} like these
    </button>
  </li>
{/if}

<style>
  li {
    display: flex;
  }

  button {
    height: 26px;
    margin-left: 6px;
  }
</style>
