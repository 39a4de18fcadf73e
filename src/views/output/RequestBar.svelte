<!-- Every request of the run with its status; choosing one goes to its response. -->
<script lang="ts">
  import type { EventOf } from '../../../runtime/trace/events.ts';
  import { hasOwnName, requestLine } from '../../../runtime/trace/explain/names.ts';
  import { keepInView } from '../../ui/keep-in-view.ts';
  import { toneOf } from '../event-tone.ts';
  import type { Playhead } from '../timeline/playhead.svelte.ts';

  const { playhead, current }: { playhead: Playhead; current: EventOf<'request'> | undefined } = $props();

  const requests = $derived(playhead.index.requests.slice(0, playhead.isVeiled ? 1 : undefined));
</script>

<div role="group" aria-label="Requests" data-scrolls>
  {#each requests as request (request.id)}
    {@const response = playhead.isVeiled ? undefined : playhead.index.responseTo(request)}
    {@const line = requestLine(request)}
    <button
      class="button"
      title={hasOwnName(request) ? `${request.name}: ${line}` : line}
      aria-current={request === current}
      onclick={() => playhead.goTo((response ?? request).id)}
      {@attach request === current && keepInView}
    >
      {#if request === current || !hasOwnName(request)}
        <code class="clipped">{line}</code>
      {:else}
        <span class="clipped">{request.name}</span>
      {/if}
      {#if response}<span class="tag" data-tone={toneOf(response)}>{response.status}</span>{/if}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex: none;
    gap: 6px;
    margin-bottom: 10px;
    overflow-x: auto;
    scrollbar-width: thin;
  }

  button {
    max-width: 85%;
    padding: 0 7px 0 10px;
    outline-offset: -2px;

    &[aria-current='true'] {
      border-color: var(--muted);
    }

    &[aria-current='false'] {
      color: var(--muted);
      max-width: 170px;
      font-weight: 400;
    }
  }
</style>
