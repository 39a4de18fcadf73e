<script lang="ts" module>
  export interface StepRow {
    readonly event: TraceEvent;
    readonly isCurrent: boolean;
    readonly isAhead: boolean;
    /** The current step's "Why?" points at this one. */
    readonly isCause: boolean;
    readonly hasNote: boolean;
    /** It is a request or a test whose steps are not drawn. */
    readonly isShut: boolean;
  }
</script>

<script lang="ts">
  import type { TraceEvent } from '../../../runtime/trace/events.ts';
  import { plainText } from '../../../runtime/trace/explain/phrase.ts';
  import { summarize } from '../../../runtime/trace/explain/summary.ts';
  import { keepInView } from '../../ui/keep-in-view.ts';
  import type { Tone } from '../../ui/tone.ts';
  import { toneOf } from '../event-tone.ts';
  import type { Playhead } from './playhead.svelte.ts';
  import { railsOf } from './rails.ts';
  import Rails from './Rails.svelte';
  import RepeatsRow from './RepeatsRow.svelte';
  import StepSummary from './StepSummary.svelte';
  import Why from './Why.svelte';

  const { playhead, row }: { playhead: Playhead; row: StepRow } = $props();

  const { event, isCurrent, isAhead, isCause, hasNote, isShut } = $derived(row);

  const index = $derived(playhead.index);
  const repeats = $derived(playhead.outline.repeatsBefore.get(event));
  const tone: Tone = $derived(toneOf(event));
  const canFold = $derived(!playhead.isVeiled && index.children(event).length > 0);
  const isFolded = $derived(isShut || playhead.isFolded(event));
  const outcome = $derived(isFolded ? index.children(event).findLast(isOutcome) : undefined);

  function isOutcome({ kind }: TraceEvent): boolean {
    return kind === 'response' || kind === 'test-result';
  }

  function toggle(): void {
    if (isShut) playhead.goToPosition(playhead.steps.indexOf(event));
    if (!isShut || playhead.isFolded(event)) playhead.toggleFold(event);
  }

  function describe(): string {
    const { tag, detail } = summarize(event, index);
    return `${tag} ${plainText(detail)}`;
  }
</script>

{#if repeats}<RepeatsRow {playhead} {repeats} />{/if}
<li class:top={event.span === null} class:current={isCurrent} {@attach isCurrent && keepInView}>
  <Rails rails={railsOf(event, index)} />
  <div class="body" class:cause={isCause} data-tone={tone}>
    <div class="line">
      <button
        class="step"
        class:whole={!canFold}
        aria-current={isCurrent ? 'step' : undefined}
        tabindex={isCurrent ? 0 : -1}
        onclick={() => playhead.goToPosition(playhead.steps.indexOf(event))}
      >
        <StepSummary {playhead} {event} {isAhead} />
        {#if outcome}<span class="tag" data-tone={toneOf(outcome)}>{summarize(outcome, index).tag}</span>{/if}
        {#if hasNote}<span class="tag" data-tone="unwritten">why not?</span>{/if}
        {#if isCause}<span class="cause-mark">cause</span>{/if}
      </button>
      {#if canFold}
        <button
          class="fold"
          aria-label="Steps of {describe()}"
          aria-expanded={!isFolded}
          tabindex={isCurrent ? 0 : -1}
          onclick={toggle}
        ></button>
      {/if}
    </div>
    {#if isCurrent}<Why {playhead} />{/if}
  </div>
</li>

<style>
  /* A row that only moves down, below a "Why?", is not painted again. */
  li {
    display: flex;
    contain: content;
  }

  .top:not(:first-child) {
    margin-top: 8px;
  }

  .body {
    flex: 1;
    min-width: 0;
    margin-left: -3px;
    border-radius: 7px;

    &:hover {
      background: var(--hover);
    }

    .current > & {
      background: var(--tone-soft);
      box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--tone) 45%, transparent);
    }

    > :global(.why) {
      margin: 1px 5px 5px;
    }
  }

  .line {
    display: flex;
  }

  .step {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 8px;
    min-width: 0;
    height: 26px;
    padding-left: 4px;
    border-radius: 7px;
    outline-offset: -2px;
  }

  .step.whole {
    padding-right: 26px;
  }

  .cause-mark {
    color: var(--muted);
    font-size: var(--tiny);
  }

  .cause {
    background: color-mix(in srgb, var(--tone-soft) 50%, transparent);
  }

  .fold {
    display: grid;
    place-items: center;
    width: 26px;
    color: var(--muted);

    /* An icon component would cost more than the rest of its row. */
    &::before {
      width: 6px;
      height: 6px;
      border: solid;
      border-width: 0 1.5px 1.5px 0;
      content: '';
      rotate: 45deg;
      translate: 0 -1.5px;
    }

    &[aria-expanded='false']::before {
      rotate: -45deg;
      translate: -1.5px 0;
    }
  }

  @media (hover: hover) {
    li:not(.top, :hover, :focus-within) .fold[aria-expanded='true'] {
      color: transparent;
    }
  }
</style>
