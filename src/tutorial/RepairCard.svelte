<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import UndoButton from '../workbench/UndoButton.svelte';
  import type { Workbench } from '../workbench/workbench.svelte.ts';
  import CheckList from './CheckList.svelte';
  import type { Lesson } from './lesson.ts';
  import ProseText from './ProseText.svelte';
  import SolutionDialog from './SolutionDialog.svelte';

  interface Props {
    lesson: Lesson;
    bench: Workbench;
    onward: { readonly title: string; readonly href: string };
  }

  const { lesson, bench, onward }: Props = $props();

  let showsSolution = $state(false);

  const { files, playhead, work } = $derived(bench);
  const hints = $derived(lesson.hints.slice(0, work.value.hintsShown));
  /** A run that was cut off from outside could not even list its checks. */
  const { checks } = $derived(
    bench.latest.result.checks.length > 0 ? bench.latest.result : bench.pictured.result,
  );
  const haveRun = $derived(bench.faults.length === 0 && !bench.isWaitingForPostgres);
  const isRepaired = $derived(haveRun && checks.every((check) => check.passed));

  $effect(() => {
    if (isRepaired && !work.value.passed) work.update({ passed: true });
  });
</script>

<section class="card" class:repaired={isRepaired} aria-labelledby="repair" data-tone="done">
  <h2 id="repair" class="eyebrow">Repair it</h2>
  <div class="prose"><ProseText prose={lesson.task} {playhead} /></div>
  <CheckList {checks} {haveRun} />

  <div class="live" aria-live="polite">
    {#if isRepaired}
      <p class="success">
        <strong>Repaired.</strong>
        <a class="button primary" href={onward.href}>{onward.title} <ArrowRight size={14} /></a>
      </p>
    {:else}
      {#each hints as hint, position (position)}
        <p class="hint"><strong>Hint {position + 1}.</strong> <ProseText prose={hint} {playhead} /></p>
      {/each}
    {/if}
  </div>

  <div class="actions">
    <button
      class="button"
      aria-disabled={isRepaired || hints.length === lesson.hints.length}
      onclick={() => work.update({ hintsShown: Math.min(hints.length + 1, lesson.hints.length) })}
    >
      Hint
    </button>
    <button class="button" onclick={() => (showsSolution = true)}>Solution</button>
    <button
      class="button"
      aria-disabled={!files.hasEdits}
      onclick={() => files.replaceAll('reset', files.original)}
    >
      Reset
    </button>
    <UndoButton {files} />
  </div>
</section>

{#if showsSolution}
  <SolutionDialog {lesson} {files} onclose={() => (showsSolution = false)} />
{/if}

<style>
  .repaired {
    border-color: var(--tone);
  }

  .prose {
    margin: 4px 0 10px;
  }

  .hint,
  .success {
    margin-top: 10px;
    border-radius: var(--radius);
    font-size: var(--small);
    animation: arrive 0.25s;
  }

  .hint {
    padding: 7px 10px;
    background: var(--sunken);
  }

  .success {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 6px;
    padding: 6px 6px 6px 10px;
    background: var(--tone-soft);
    color: var(--tone);
  }

  .actions {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    margin-top: 12px;
  }
</style>
