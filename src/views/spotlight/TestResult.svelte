<script lang="ts">
  import type { EventOf } from '../../../runtime/trace/events.ts';
  import { simpleName } from '../../../runtime/trace/explain/names.ts';
  import { toneOf } from '../event-tone.ts';
  import type { Playhead } from '../timeline/playhead.svelte.ts';

  const { subject: test, playhead }: { subject: EventOf<'test'>; playhead: Playhead } = $props();

  const result = $derived(playhead.isVeiled ? undefined : playhead.index.resultOf(test));
</script>

<div>
  <p>
    {#if result}<span class="tag" data-tone={toneOf(result)}>{result.outcome}</span>{/if}
    <strong>{test.name}</strong>
    <span class="note">{simpleName(test.specification)}, {test.phase} test</span>
  </p>
  {#if result?.exception}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <pre tabindex="0">{result.exception.message?.trimEnd() ?? result.exception.class}</pre>
  {/if}
</div>

<style>
  div {
    padding: 10px 12px;
    font-size: var(--small);
    overflow-wrap: anywhere;
  }

  /* Spock draws each value under its expression, so the lines must not wrap. */
  pre {
    margin-top: 8px;
    overflow-x: auto;
    white-space: pre;
  }
</style>
