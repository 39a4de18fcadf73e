<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { counted } from '../../runtime/trace/explain/names.ts';
  import OnDemand from '../ui/OnDemand.svelte';
  import ResetButtons from '../workbench/ResetButtons.svelte';
  import type { Workbench } from '../workbench/workbench.svelte.ts';
  import CheckList from './CheckList.svelte';
  import type { Lesson } from './lesson.ts';
  import ProseText from './ProseText.svelte';

  interface Props {
    lesson: Lesson;
    bench: Workbench;
    onward: { readonly title: string; readonly href: string };
    isSolutionLocked: boolean;
  }

  const { lesson, bench, onward, isSolutionLocked }: Props = $props();

  let card: HTMLElement;
  let showsSolution = $state(false);

  const { files, work, checks, isOnOwnVersion } = $derived(bench);
  const hints = $derived(lesson.hints.slice(0, work.value.hintsShown));
  const haveRun = $derived(isOnOwnVersion && bench.faults.length === 0 && !bench.isWaitingForPostgres);
  const passed = $derived(checks.filter((check) => check.passed).length);
  const isRepaired = $derived(haveRun && passed === checks.length);

  $effect(() => {
    if (isRepaired && !work.value.passed) work.update({ passed: true });
  });
</script>

<!-- The heading stays at the foot of the column while the card is below it, so the score is always in sight. -->
<div class="heading card" class:repaired={isRepaired} data-tone="done">
  <h2 id="repair" class="eyebrow">Repair it</h2>
  <button
    class="tag"
    data-tone={isRepaired ? 'done' : 'neutral'}
    onclick={() => card.scrollIntoView({ block: 'nearest' })}
  >
    {haveRun ? `${passed} of ${counted(checks.length, 'check')} passed` : 'checks not run'}
  </button>
</div>
<section class="card" class:repaired={isRepaired} aria-labelledby="repair" data-tone="done" bind:this={card}>
  <div class="prose"><ProseText prose={lesson.task} {bench} /></div>
  <CheckList {bench} {checks} {haveRun} />

  <div class="live" aria-live="polite">
    {#if !isOnOwnVersion}
      <p class="hint">
        These checks count on Grails {lesson.grails}.
        <button class="text-link" onclick={() => bench.switchTo(lesson.grails)}>Switch back</button>
      </p>
    {:else if isRepaired}
      <p class="success">
        <strong>Repaired.</strong>
        <a class="button primary" href={onward.href}>{onward.title} <ArrowRight size={14} /></a>
      </p>
    {:else}
      {#each hints as hint, position (position)}
        <p class="hint"><strong>Hint {position + 1}.</strong> <ProseText prose={hint} {bench} /></p>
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
    <button class="button" disabled={isSolutionLocked} onclick={() => (showsSolution = true)}>
      {isSolutionLocked ? 'Solution locked' : 'Solution'}
    </button>
    <ResetButtons {files} />
  </div>
</section>

{#if showsSolution && !isSolutionLocked}
  <OnDemand load={() => import('./SolutionDialog.svelte')}>
    {#snippet children(SolutionDialog)}
      <SolutionDialog {lesson} {files} onclose={() => (showsSolution = false)} />
    {/snippet}
  </OnDemand>
{/if}

<style>
  .heading {
    position: sticky;
    bottom: 0;
    z-index: 1;
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-bottom: -16px;
    padding: 8px 9px 6px 13px;
    border-bottom: 0;
    border-radius: 10px 10px 0 0;

    .tag {
      line-height: 24px;
    }
  }

  section.card {
    padding-top: 0;
    border-top: 0;
    border-radius: 0 0 10px 10px;
    scroll-margin: 48px 0 16px;
  }

  .repaired {
    border-color: var(--tone);
  }

  .prose {
    margin-bottom: 10px;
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
