<script lang="ts">
  import { untrack } from 'svelte';
  import { lessonPath, type EmbedData } from '../site/page-data.ts';
  import { IN_MEMORY, SavedWork } from '../storage/saved-work.svelte.ts';
  import { selectStep } from '../tutorial/selector.ts';
  import FaultNotice from '../workbench/FaultNotice.svelte';
  import NotesPanel from '../workbench/NotesPanel.svelte';
  import { Workbench } from '../workbench/workbench.svelte.ts';
  import type { EmbedOptions } from './embed-options.ts';
  import EmbedCode from './EmbedCode.svelte';
  import type { EmbeddedProject } from './embedded-project.ts';
  import EmbedFooter from './EmbedFooter.svelte';
  import EmbedRun from './EmbedRun.svelte';
  import { PostgresTurns } from './postgres-turns.ts';

  const props: { data: EmbedData; embedded: EmbeddedProject; options: EmbedOptions; shownFiles: string[] } =
    $props();
  const { data, embedded, options, shownFiles } = untrack(() => props);
  const { root, postgres } = data;

  const bench = new Workbench({
    ...embedded,
    open: shownFiles[0] ?? embedded.open,
    shownFiles: shownFiles.length > 0 ? shownFiles : undefined,
    runOptions: {},
    work: new SavedWork('', IN_MEMORY),
    postgres,
    isVeiled: () => false,
  });
  const { live, playhead } = bench;
  const turns = new PostgresTurns(() => live.stop());
  const firstInput = bench.input;
  const lessonUrl = options.lesson === undefined ? undefined : root + lessonPath({ slug: options.lesson });

  live.stop();
  if (bench.hasRun) showFirstStep();
  else bench.whenPictured(showFirstStep);

  function showFirstStep(): void {
    const step = options.step ?? embedded.start;
    if (typeof step !== 'string') bench.goToStep(step);
    else if (/^\d+$/.test(step)) playhead.goToPosition(Math.min(Number(step), playhead.steps.length) - 1);
    else bench.goToStep(selectStep(step, playhead.index)?.id);
  }

  function run(): void {
    turns.claim();
    live.request(bench.input);
    if (live.engine.status === 'off' || live.engine.status === 'failed') void live.start();
  }

  // Postgres loads only once the reader edits, or asks for a run.
  $effect(() => {
    if (bench.input !== firstInput) untrack(run);
  });
</script>

<svelte:window onmessage={(event) => turns.receive(event)} />

<div class:has-two={options.views.includes('code') && options.views.length > 1 && bench.hasRun}>
  {#if options.views.includes('code')}
    <section aria-label="Code">
      <EmbedCode {bench} highlighted={embedded.highlighted} isReadOnly={options.isReadOnly} />
      <FaultNotice {bench} />
      <NotesPanel {bench} noteLinks={[]} />
    </section>
  {:else}
    <FaultNotice {bench} />
  {/if}
  {#if bench.hasRun}<EmbedRun {bench} views={options.views} isReadOnly={options.isReadOnly} />{/if}
</div>
<EmbedFooter {bench} {root} {lessonUrl} onrun={run} />

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }

  section {
    display: flex;
    flex-direction: column;
    box-shadow: 0 0 0 1px var(--line);
    z-index: 1;
  }

  @media (width >= 900px) {
    .has-two {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
  }
</style>
