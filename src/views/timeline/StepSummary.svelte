<script lang="ts">
  import type { TraceEvent } from '../../../runtime/trace/events.ts';
  import { hasOwnName } from '../../../runtime/trace/explain/names.ts';
  import { summarize } from '../../../runtime/trace/explain/summary.ts';
  import { toneOf } from '../event-tone.ts';
  import PhraseText from '../PhraseText.svelte';
  import type { Playhead } from './playhead.svelte.ts';

  const {
    playhead,
    event,
    isAhead = false,
  }: { playhead: Playhead; event: TraceEvent; isAhead?: boolean } = $props();

  const summary = $derived(summarize(event, playhead.index));
</script>

<span class="summary" class:ahead={isAhead} class:request={event.kind === 'request' || event.kind === 'test'}>
  <span class="tag" class:ahead={isAhead} data-tone={toneOf(event)}>{summary.tag}</span>
  <span class="clipped"><PhraseText phrase={summary.detail} {playhead} /></span>
  {#if event.kind === 'request' && hasOwnName(event)}
    <span class="name clipped">{event.name}</span>
  {/if}
</span>

<style>
  .summary {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 7px;
    min-width: 0;
    font-size: var(--small);

    &.ahead {
      color: var(--muted);
    }
  }

  .request {
    font-weight: 600;
  }

  .name {
    flex: 1;
    color: var(--muted);
    font-weight: 400;
  }
</style>
