<script lang="ts">
  import ArrowUpRight from '@lucide/svelte/icons/arrow-up-right';
  import Play from '@lucide/svelte/icons/play';
  import RunStatus from '../run/RunStatus.svelte';
  import Notice from '../ui/Notice.svelte';
  import UndoButton from '../workbench/UndoButton.svelte';
  import type { Workbench } from '../workbench/workbench.svelte.ts';

  const {
    bench,
    root,
    lessonUrl,
    onrun,
  }: { bench: Workbench; root: string; lessonUrl?: string; onrun: () => void } = $props();

  const { live, files } = $derived(bench);
  let sharedUrl = $state<string>();
  const isLesson = $derived(lessonUrl !== undefined && !files.hasEdits);

  $effect(() => {
    void [bench.input, bench.playhead.event];
    if (isLesson) return;
    import('../share/link-to-bench.ts')
      .then(async ({ linkToBench }) => (sharedUrl = await linkToBench(bench, root)))
      .catch(() => (sharedUrl = undefined));
  });
</script>

{#if live.engine.status === 'failed'}
  <Notice tone="failed">
    Postgres did not load. {live.engine.message}
    {#snippet actions()}<button class="button" onclick={onrun}>Try again</button>{/snippet}
  </Notice>
{/if}
<div class="footer note">
  {#if live.engine.status !== 'off'}
    <RunStatus {live} />
  {:else if bench.isWaitingForPostgres}
    <button class="button primary" onclick={onrun}><Play size={12} fill="currentColor" /> Run</button>
  {/if}
  <span>Grails {bench.grails}</span>
  {#if files.hasEdits}
    <button class="button quiet" onclick={() => files.reset()}>Reset</button>
  {:else}
    <UndoButton {files} />
  {/if}
  <a class="button quiet" href={isLesson ? lessonUrl : (sharedUrl ?? root)} target="_blank">
    Open in Flushpoint <ArrowUpRight size={14} />
  </a>
</div>

<style>
  .footer {
    position: relative;
    z-index: 1;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 12px;
    padding: 5px 6px 5px 16px;
    border-top: 1px solid var(--line);
  }

  a {
    margin-left: auto;
  }
</style>
