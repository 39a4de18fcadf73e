<script lang="ts">
  import type { EventOf } from '../../../runtime/trace/events.ts';
  import { requestLine } from '../../../runtime/trace/explain/names.ts';
  import ExceptionChain from './ExceptionChain.svelte';

  const { request, response }: { request: EventOf<'request'>; response: EventOf<'response'> } = $props();

  type Headers = readonly (readonly [name: string, value: string | null])[];

  const received: Headers = $derived([
    ['Content-Type', response.contentType],
    ['Location', response.location],
    ...(response.headers ?? []),
  ]);

  function message(firstLine: string, headers: Headers, body: string | null): string {
    const lines = headers.filter(([, value]) => value !== null).map(([name, value]) => `${name}: ${value}`);
    return [firstLine, ...lines, '', body ?? ''].join('\n').trim();
  }
</script>

<div>
  <h2 class="eyebrow">Sent</h2>
  <pre>{message(requestLine(request), request.headers ?? [], request.body)}</pre>
  <h2 class="eyebrow">Received</h2>
  <pre>{message(String(response.status), received, response.body)}</pre>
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
