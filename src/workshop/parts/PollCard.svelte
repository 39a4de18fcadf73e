<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { counted } from '../../../runtime/trace/explain/names.ts';
  import type { Prediction } from '../../tutorial/lesson.ts';
  import ProseText from '../../tutorial/ProseText.svelte';
  import CodeText from '../../ui/CodeText.svelte';
  import type { Workbench } from '../../workbench/workbench.svelte.ts';
  import type { RoomView } from '../updates.ts';

  interface Props {
    prediction: Prediction;
    view: RoomView;
    bench: Workbench;
    /** Only a learner votes. */
    onvote?: (choice: number) => void;
  }

  const { prediction, view, bench, onvote }: Props = $props();

  const tally = $derived(view.tally?.poll === view.poll?.id ? view.tally : null);
  const answered = $derived(tally?.answered ?? 0);
  const own = $derived(view.ownVote?.poll === view.poll?.id ? view.ownVote?.choice : undefined);
  const isRevealed = $derived(view.poll?.isRevealed);

  /** The choice that was pressed last. It counts once the relay has it. */
  let pressed = $state<number>();

  const status = $derived.by(() => {
    if (isRevealed && own !== undefined)
      return prediction.choices[own] === prediction.answer ? 'You were right.' : 'The run shows why not.';
    if (isRevealed || !onvote) return '';
    if (pressed !== undefined && pressed !== own) return 'Sending your answer…';
    return own === undefined ? '' : 'Yours is in. You can still change it.';
  });

  function vote(choice: number): void {
    pressed = choice;
    onvote?.(choice);
  }
</script>

<section class="card poll" aria-label="Poll">
  <h2 class="eyebrow">Poll</h2>
  <p class="question"><ProseText prose={prediction.question} {bench} /></p>
  {#each prediction.choices as choice, position (choice)}
    {#if onvote && !isRevealed}
      <button
        class="button"
        class:primary={own === position}
        aria-pressed={own === position}
        onclick={() => vote(position)}
      >
        <span><CodeText text={choice} /></span>
      </button>
    {:else}
      {@const count = tally?.counts?.[position] ?? 0}
      {@const isRight = isRevealed && choice === prediction.answer}
      <p
        class="choice"
        data-tone={isRight ? 'done' : 'neutral'}
        class:right={isRight}
        style:--share="{(100 * count) / (answered || 1)}%"
      >
        {#if isRight}<Check size={14} role="img" aria-label="The right answer" />{/if}
        <span><CodeText text={choice} /></span>
        {#if own === position}<small>you</small>{/if}
        {#if isRevealed}<strong>{count}</strong>{/if}
      </p>
    {/if}
  {/each}
  <p class="note">{counted(answered, 'answer')}. <span role="status">{status}</span></p>
</section>

<style>
  .poll {
    display: grid;
    gap: 6px;
    padding: 11px 13px;
  }

  .question {
    font-weight: 550;
  }

  .button,
  .choice {
    justify-content: start;
    min-height: 34px;
    padding: 5px 10px;
  }

  .choice {
    display: flex;
    align-items: center;
    gap: 8px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: linear-gradient(to right, var(--tone-soft) var(--share), transparent 0);
    font-size: var(--small);

    span {
      flex: 1;
    }
  }

  .right {
    border-color: var(--tone);
    color: var(--tone);
    font-weight: 600;
  }
</style>
