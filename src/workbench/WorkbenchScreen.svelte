<script lang="ts">
  import { onMount, untrack, type Snippet } from 'svelte';
  import type { Project } from '../../runtime/app/index.ts';
  import CompareButton from '../compare/CompareButton.svelte';
  import { KnownLines, type HighlightedLine } from '../editor/highlighted.ts';
  import RunStatus from '../run/RunStatus.svelte';
  import ShareButtons from '../share/ShareButtons.svelte';
  import SiteHeader from '../site/SiteHeader.svelte';
  import StorageNotice from '../storage/StorageNotice.svelte';
  import type { LessonLink } from '../tutorial/lesson.ts';
  import { narrowScreen } from '../ui/narrow.ts';
  import Notice from '../ui/Notice.svelte';
  import OnDemand from '../ui/OnDemand.svelte';
  import ScrollArea from '../ui/ScrollArea.svelte';
  import Split from '../ui/Split.svelte';
  import Output from '../views/output/Output.svelte';
  import { spotlightAt } from '../views/spotlight/spotlight.ts';
  import StepFilterSelect from '../views/timeline/StepFilterSelect.svelte';
  import StepKeys from '../views/timeline/StepKeys.svelte';
  import Timeline from '../views/timeline/Timeline.svelte';
  import Transport from '../views/timeline/Transport.svelte';
  import CodePane from './CodePane.svelte';
  import ColumnSwitch from './ColumnSwitch.svelte';
  import Legend from './Legend.svelte';
  import PicturesPane from './PicturesPane.svelte';
  import VersionSwitch from './VersionSwitch.svelte';
  import type { Workbench } from './workbench.svelte.ts';

  interface Props {
    bench: Workbench;
    root: string;
    highlighted: readonly HighlightedLine[];
    /** The lessons that a note can lead to. */
    noteLinks: readonly LessonLink[];
    /** A lesson's project as it is solved. */
    solved?: Project;
    /** The lesson's own, by which an embed can name it. */
    slug?: string;
    guideTitle: string;
    breadcrumb: Snippet;
    guide: Snippet;
  }

  const { bench, root, highlighted, noteLinks, solved, slug, guideTitle, breadcrumb, guide }: Props =
    $props();

  const { playhead, live, files } = $derived(bench);
  const knownLines = $derived(new KnownLines(highlighted));
  const spotlight = $derived(spotlightAt(playhead.event, playhead.index));

  let isOutputEnlarged = $state(false);

  const hasTurns = $derived(playhead.index.trace.turns !== undefined);
  const loadThreadsPane = (): Promise<typeof import('../threads/ThreadsPane.svelte')> =>
    import('../threads/ThreadsPane.svelte');

  onMount(() => {
    bench.work.restore();
    void live.start();
    return () => playhead.pause();
  });

  // The rest of the course waits its turn, behind what this page needs.
  $effect(() => {
    if (live.engine.status !== 'ready') return;
    import('../offline/keep-offline.ts').then(({ keepOffline }) => keepOffline(root)).catch(() => undefined);
  });

  $effect(() => {
    const { input } = bench;
    untrack(() => live.request(input));
  });
</script>

{#snippet codeColumn()}
  <Split direction="column" label="Height of the editor" initial={66} favoursSecond={isOutputEnlarged}>
    {#snippet first()}<CodePane {bench} {knownLines} {noteLinks} />{/snippet}
    {#snippet second()}
      <Output
        {bench}
        {playhead}
        spotlight={narrowScreen.current ? undefined : spotlight}
        bind:isEnlarged={isOutputEnlarged}
      />
    {/snippet}
  </Split>
{/snippet}

{#snippet timeline()}<Timeline {playhead} notes={bench.notes} />{/snippet}

{#snippet runColumn()}
  <Split direction="column" label="Height of the pictures" initial={hasTurns ? 44 : 54}>
    {#snippet first()}
      <PicturesPane {bench} spotlight={narrowScreen.current ? spotlight : undefined} />
    {/snippet}
    {#snippet second()}
      <div class="transport"><Transport {playhead}><StepFilterSelect {playhead} /></Transport></div>
      {#if hasTurns && !playhead.isVeiled}
        <OnDemand load={loadThreadsPane}>
          {#snippet children(ThreadsPane)}<ThreadsPane {bench} {timeline} />{/snippet}
        </OnDemand>
      {:else}
        {@render timeline()}
      {/if}
    {/snippet}
  </Split>
{/snippet}

<div class="screen">
  <SiteHeader {root}>
    {@render breadcrumb()}
    <div class="tools">
      <RunStatus {live} />
      <VersionSwitch {bench} />
      <CompareButton {bench} {solved} />
      <ShareButtons {bench} {root} {slug} />
      <Legend />
    </div>
  </SiteHeader>

  <main>
    <StorageNotice work={bench.work} {files} />
    {#if live.engine.status === 'failed'}
      <Notice tone="failed">
        Postgres did not load, so edits cannot run. You can still read and step. {live.engine.message}
        {#snippet actions()}<button class="button" onclick={() => live.start()}>Try again</button>{/snippet}
      </Notice>
    {/if}

    <Split
      direction="row"
      label="Width of the text"
      initial={23}
      narrow={bench.column === 'guide' ? 'first' : 'second'}
    >
      {#snippet first()}<ScrollArea label={guideTitle}>{@render guide()}</ScrollArea>{/snippet}
      {#snippet second()}
        <Split
          direction="row"
          label="Width of the code"
          initial={54}
          narrow={bench.column === 'code' ? 'first' : 'second'}
          first={codeColumn}
          second={runColumn}
        />
      {/snippet}
    </Split>
    <StepKeys {playhead} />
  </main>

  <ColumnSwitch {bench} {guideTitle} />
</div>

<style>
  .screen,
  main {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }

  .screen {
    position: fixed;
    inset: 0;
  }

  main {
    flex: 1;
  }

  .transport {
    border-bottom: 1px solid var(--line);
  }

  .tools {
    display: flex;
    align-items: center;
    gap: 8px;
    margin: 0 -6px 0 auto;
  }

  @media (width < 600px) {
    .tools {
      gap: 3px;
    }
  }
</style>
