<!-- What a request printed and logged, and its SQL in full. -->
<script lang="ts">
  import type { EventOf, TraceEvent } from '../../../runtime/trace/events.ts';
  import { counted } from '../../../runtime/trace/explain/names.ts';
  import { sqlWithValues } from '../../../runtime/trace/explain/sql-text.ts';
  import { toneOf } from '../event-tone.ts';
  import type { Playhead } from '../timeline/playhead.svelte.ts';

  const { span, playhead }: { span: TraceEvent; playhead: Playhead } = $props();

  const MOST_LINES = 200;

  type Printed = EventOf<'log' | 'statement' | 'commit' | 'rollback'>;

  const lines = $derived(playhead.index.descendants(span).filter(isPrinted));

  function isPrinted(event: TraceEvent): event is Printed {
    if (event.kind === 'commit' || event.kind === 'rollback') return event.sent;
    return event.kind === 'log' || event.kind === 'statement';
  }

  function textOf(event: Printed): string {
    if (event.kind === 'log') return event.text;
    return event.kind === 'statement' ? sqlWithValues(event) : event.kind;
  }
</script>

<ol role="list">
  {#each lines.slice(0, MOST_LINES) as event (event.id)}
    <li data-tone={toneOf(event)}>
      <button
        aria-current={event === playhead.event ? 'step' : undefined}
        onclick={() => playhead.goTo(event.id)}
      >
        <span class="tag" class:ahead={event.id > playhead.event.id}>
          {event.kind === 'log' ? event.level : 'sql'}
        </span>
        <code>{textOf(event)}</code>
      </button>
    </li>
  {:else}
    <li class="note">Nothing was printed, and no SQL ran.</li>
  {/each}
</ol>
{#if lines.length > MOST_LINES}
  <p class="note">and {counted(lines.length - MOST_LINES, 'more line')}, which the timeline has</p>
{/if}

<style>
  button {
    display: flex;
    align-items: baseline;
    gap: 8px;
    width: 100%;
    padding: 3px 4px;
    border-radius: 6px;
    font-size: var(--small);

    &:hover {
      background: var(--hover);
    }

    &[aria-current] {
      background: var(--tone-soft);
    }
  }

  code {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
