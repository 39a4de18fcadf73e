<script lang="ts">
  import PhraseText from '../PhraseText.svelte';
  import type { Playhead } from './playhead.svelte.ts';
  import { reasonFor } from './reasons.ts';

  const { playhead }: { playhead: Playhead } = $props();

  const reason = $derived(reasonFor(playhead.event, playhead.index));
</script>

{#if reason.length > 0}
  <p class="why card"><strong>Why?</strong> <PhraseText phrase={reason} {playhead} /></p>
{/if}

<style>
  .why {
    padding: 7px 10px;
    border-color: transparent;
    border-radius: 6px;
    font-size: var(--small);
    overflow-wrap: anywhere;
  }
</style>
