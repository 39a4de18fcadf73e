<script lang="ts">
  import type { EventId, TraceEvent } from '../../runtime/trace/events.ts';
  import { fileTitle } from '../../runtime/trace/explain/names.ts';
  import { shortSql } from '../../runtime/trace/explain/sql-text.ts';
  import { summarize } from '../../runtime/trace/explain/summary.ts';
  import { why } from '../../runtime/trace/explain/why.ts';
  import type { TraceIndex } from '../../runtime/trace/state/trace-index.ts';
  import { toneOf } from '../views/event-tone.ts';
  import PhraseText from '../views/PhraseText.svelte';

  interface Props {
    step: TraceEvent;
    index: TraceIndex;
    differs: boolean;
    isExplained: boolean;
    /** Given when the step is one of the run on the screen. */
    onpick: ((step: EventId) => void) | undefined;
  }

  const { step, index, differs, isExplained, onpick }: Props = $props();

  const LONGEST_TEXT = 400;

  const { tag, detail } = $derived(summarize(step, index));
  const reason = $derived(isExplained ? why(step, index) : undefined);
  const place = $derived(step.at && `${fileTitle(step.at.file)}:${step.at.line}`);
  const text = $derived.by(() => {
    if (step.kind === 'response') return step.body ?? step.exception?.[0]?.message;
    return step.kind === 'statement' && step.verb !== 'nextval' ? shortSql(step) : undefined;
  });
</script>

<div class="line">
  <span class="tag" data-tone={toneOf(step)}>{tag}</span>
  <span class="detail">
    {#if differs}<span class="visually-hidden">differs:</span>{/if}
    <PhraseText phrase={detail} />
  </span>
  {#if place && onpick}
    <button class="place text-link" onclick={() => onpick(step.id)}>{place}</button>
  {:else if place}
    <span class="place">{place}</span>
  {/if}
</div>
{#if differs && text}<pre dir="auto">{text.slice(0, LONGEST_TEXT)}{text.length > LONGEST_TEXT
      ? '…'
      : ''}</pre>{/if}
{#if reason}<p class="card"><strong>Why?</strong> <PhraseText phrase={reason} /></p>{/if}

<style>
  .line {
    position: relative;
    display: flex;
    align-items: baseline;
    gap: 0 7px;
    min-height: 24px;

    @media (width < 700px) {
      flex-wrap: wrap;
    }
  }

  .detail {
    min-width: 0;
  }

  .place {
    flex: none;
    min-height: 24px;
    margin-left: auto;
    color: var(--muted);
    font-size: var(--tiny);

    @media (width < 700px) {
      display: none;
    }
  }

  pre {
    margin-bottom: 3px;
    color: var(--muted);
  }

  p {
    margin-bottom: 4px;
    padding: 6px 9px;
    border-radius: 6px;
  }
</style>
