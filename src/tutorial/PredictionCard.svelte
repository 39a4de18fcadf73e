<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import { tick } from 'svelte';
  import type { Work } from '../storage/work.ts';
  import CodeText from '../ui/CodeText.svelte';
  import type { Workbench } from '../workbench/workbench.svelte.ts';
  import type { Prediction } from './lesson.ts';
  import ProseText from './ProseText.svelte';

  interface Props {
    prediction: Prediction;
    given: Work['prediction'];
    bench: Workbench;
    onanswer: (choice: string | null) => void;
  }

  const { prediction, given, bench, onanswer }: Props = $props();

  let outcome = $state<HTMLElement>();

  async function answer(choice: string | null): Promise<void> {
    onanswer(choice);
    await tick();
    outcome?.focus({ preventScroll: true });
  }
</script>

<section class="card" aria-labelledby="prediction">
  <h2 id="prediction" class="eyebrow">Your prediction</h2>
  <p class="question"><ProseText prose={prediction.question} {bench} /></p>

  {#if given}
    {@const isRight = given.choice === prediction.answer}
    <div class="choices" tabindex="-1" bind:this={outcome}>
      {#if given.choice !== null && !isRight}
        <p class="result" data-tone="neutral">
          <X size={14} /> <span><CodeText text={given.choice} /></span> <small>you said</small>
        </p>
      {/if}
      <p class="result" data-tone="done">
        <Check size={14} /> <span><CodeText text={prediction.answer} /></span>
        <small>{isRight ? 'as you said' : 'what happens'}</small>
      </p>
    </div>
  {:else}
    <div class="choices">
      {#each prediction.choices as choice (choice)}
        <button class="button" onclick={() => answer(choice)}><span><CodeText text={choice} /></span></button>
      {/each}
    </div>
    <button class="text-link note skip" onclick={() => answer(null)}>Skip, and show the run</button>
  {/if}
</section>

<style>
  .question {
    margin: 4px 0 10px;
    font-weight: 500;
  }

  .choices {
    display: grid;
    gap: 6px;
    outline: 0;
  }

  .button {
    justify-content: start;
    padding: 6px 11px;
    border-color: var(--strong-line);
  }

  .result {
    display: flex;
    align-items: center;
    gap: 7px;
    padding: 5px 10px;
    border-radius: var(--radius);
    background: var(--tone-soft);
    color: var(--tone);
    font-size: var(--small);
    font-weight: 600;
    animation: arrive 0.25s;
  }

  small {
    flex: none;
    margin-left: auto;
    font-size: var(--tiny);
    font-weight: 450;
  }

  .skip {
    min-height: 24px;
    margin-top: 8px;
  }
</style>
