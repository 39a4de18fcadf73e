<script lang="ts">
  import type { EventOf } from '../../../runtime/trace/events.ts';
  import ExceptionChain from './ExceptionChain.svelte';

  const { request, response }: { request: EventOf<'request'>; response: EventOf<'response'> } = $props();

  const headers = $derived(
    Object.entries({ 'Content-Type': response.contentType, Location: response.location })
      .filter(([, value]) => value !== null)
      .map(([name, value]) => `${name}: ${value}`),
  );
</script>

<div>
  <h2 class="eyebrow">Sent</h2>
  <pre>{[`${request.method} ${request.url}`, request.body].join('\n\n').trim()}</pre>
  <h2 class="eyebrow">Received</h2>
  <pre>{[response.status, ...headers, '', response.body ?? ''].join('\n').trim()}</pre>
  {#if response.exception}
    <h2 class="eyebrow">Thrown</h2>
    <ExceptionChain chain={response.exception} />
  {/if}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    align-items: baseline;
    gap: 12px 16px;
    font-size: var(--small);
  }
</style>
