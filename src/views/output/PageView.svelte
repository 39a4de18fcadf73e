<script lang="ts">
  import type { EventOf } from '../../../runtime/trace/events.ts';
  import ExceptionChain from './ExceptionChain.svelte';
  import { inertPage } from './inert-page.ts';

  const { response }: { response: EventOf<'response'> } = $props();

  const { body, contentType, location, exception, status } = $derived(response);
  /** Grails calls `render 'some text'` HTML too, but text with no markup reads better with its line breaks. */
  const page = $derived(
    body && contentType?.includes('html') && /[<&]/.test(body) ? inertPage(body) : undefined,
  );
</script>

{#if page !== undefined}
  {#key page}<iframe class="card" title="The page in the response" sandbox="" srcdoc={page}></iframe>{/key}
{:else}
  <div class="card">
    {#if body}
      <pre dir="auto">{body}</pre>
    {:else if exception}
      <ExceptionChain chain={exception} />
    {:else if location !== null}
      <p class="note">A redirect to <code>{location}</code>.</p>
    {:else}
      <p class="note">
        {body === null ? `The server’s own page for status ${status}.` : 'The body is empty.'}
      </p>
    {/if}
  </div>
{/if}

<style>
  iframe {
    flex: 1;
    width: 100%;
    min-height: 60px;
  }

  div {
    flex: 1;
    padding: 12px 14px;
  }
</style>
