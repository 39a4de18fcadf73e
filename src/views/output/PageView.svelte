<script lang="ts">
  import type { EventOf } from '../../../runtime/trace/events.ts';
  import type { Browsing } from './browsing.svelte.ts';
  import ExceptionChain from './ExceptionChain.svelte';
  import PageFrame from './PageFrame.svelte';

  interface Props {
    request: EventOf<'request'>;
    response: EventOf<'response'>;
    browsing: Browsing | undefined;
  }

  const { request, response, browsing }: Props = $props();

  const { body, contentType, location, exception, status } = $derived(response);
  /** Grails calls `render 'some text'` HTML too, but text with no markup reads better with its line breaks. */
  const html = $derived(body && contentType?.includes('html') && /[<&]/.test(body) ? body : undefined);
  /** A half-filled form outlives the runs that leave its page as it is. */
  const pageKey = $derived(`${request.at?.line} ${html}`);
  const pending = $derived(browsing?.pending);
</script>

{#if browsing?.problem}<p class="problem" data-tone="unwritten" role="alert">{browsing.problem}</p>{/if}
<div class="page" aria-busy={pending !== undefined}>
  {#if html !== undefined}
    {#key pageKey}<PageFrame {html} url={request.url} {browsing} />{/key}
  {:else}
    <div class="card">
      {#if body}
        <pre dir="auto">{body}</pre>
      {:else if exception}
        <ExceptionChain chain={exception} />
      {:else if location !== null}
        <p class="note">A redirect to <code>{location}</code></p>
        {#if browsing && !pending}
          <button class="button" onclick={() => browsing.followRedirect(location, request.url)}>
            Follow it
          </button>
        {/if}
      {:else}
        <p class="note">
          {body === null ? `The server’s own page for status ${status}.` : 'The body is empty.'}
        </p>
      {/if}
    </div>
  {/if}
  {#if pending}<p class="pending clipped" role="status">Sending {pending.method} {pending.url}</p>{/if}
</div>

<style>
  .page {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
  }

  .card {
    flex: 1;
    padding: 12px 14px;
  }

  button {
    margin-top: 8px;
  }

  .problem,
  .pending {
    padding: 5px 12px;
    border-radius: var(--radius);
    font-size: var(--small);
  }

  .problem {
    margin-bottom: 8px;
    background: var(--tone-soft);
    overflow-wrap: anywhere;
  }

  .pending {
    position: absolute;
    bottom: 8px;
    left: 8px;
    max-width: calc(100% - 16px);
    background: var(--ink);
    color: var(--surface);
    animation: arrive 0.15s;
  }
</style>
