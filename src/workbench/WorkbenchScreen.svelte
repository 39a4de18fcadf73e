<script lang="ts">
  import { Pane, PaneGroup, PaneResizer } from 'paneforge';
  import { onMount, untrack, type Snippet } from 'svelte';
  import { KnownLines, type HighlightedLine } from '../editor/highlighted.ts';
  import RunStatus from '../run/RunStatus.svelte';
  import SiteHeader from '../site/SiteHeader.svelte';
  import StorageNotice from '../storage/StorageNotice.svelte';
  import { narrowScreen } from '../ui/narrow.ts';
  import Notice from '../ui/Notice.svelte';
  import ScrollArea from '../ui/ScrollArea.svelte';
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
  import type { Workbench } from './workbench.svelte.ts';

  interface Props {
    bench: Workbench;
    root: string;
    highlighted: readonly HighlightedLine[];
    guideTitle: string;
    breadcrumb: Snippet;
    guide: Snippet;
  }

  const { bench, root, highlighted, guideTitle, breadcrumb, guide }: Props = $props();

  const { playhead, live, files } = $derived(bench);
  const knownLines = $derived(new KnownLines(highlighted));
  const spotlight = $derived(spotlightAt(playhead.event, playhead.index));

  onMount(() => {
    bench.work.restore();
    void live.start();
    return () => playhead.pause();
  });

  $effect(() => {
    const { project } = files;
    untrack(() => live.request(project));
  });
</script>

<div class="screen">
  <SiteHeader {root}>
    {@render breadcrumb()}
    <div class="tools">
      <RunStatus {live} />
      <span class="tag version" data-tone="neutral">Grails 7</span>
      <Legend />
    </div>
  </SiteHeader>

  <main data-column={bench.column}>
    <StorageNotice work={bench.work} project={files.project} />
    {#if live.engine.status === 'failed'}
      <Notice tone="failed">
        Postgres did not load, so edits cannot run. You can still read and step. {live.engine.message}
        {#snippet actions()}<button class="button" onclick={() => live.start()}>Try again</button>{/snippet}
      </Notice>
    {/if}

    <PaneGroup direction="horizontal">
      <Pane class="column guide" defaultSize={23} minSize={14}>
        <ScrollArea label={guideTitle}>{@render guide()}</ScrollArea>
      </Pane>
      <PaneResizer aria-label="Width of the text" />
      <Pane class="column code" defaultSize={42} minSize={20}>
        <PaneGroup direction="vertical">
          <Pane defaultSize={66} minSize={20}><CodePane {bench} {knownLines} /></Pane>
          <PaneResizer aria-label="Height of the editor" />
          <Pane defaultSize={34} minSize={10}>
            <Output {playhead} spotlight={narrowScreen.current ? undefined : spotlight} />
          </Pane>
        </PaneGroup>
      </Pane>
      <PaneResizer aria-label="Width of the code" />
      <Pane class="column run" defaultSize={35} minSize={26}>
        <PaneGroup direction="vertical">
          <Pane defaultSize={54} minSize={15}>
            <PicturesPane {bench} spotlight={narrowScreen.current ? spotlight : undefined} />
          </Pane>
          <PaneResizer aria-label="Height of the pictures" />
          <Pane defaultSize={46} minSize={15}>
            <div class="transport"><Transport {playhead}><StepFilterSelect {playhead} /></Transport></div>
            <Timeline {playhead} />
          </Pane>
        </PaneGroup>
      </Pane>
    </PaneGroup>
    <StepKeys {playhead} />
  </main>

  <ColumnSwitch {bench} {guideTitle} />
</div>

<style>
  .screen,
  main,
  main :global([data-pane]) {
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
    gap: 12px;
    margin: 0 -6px 0 auto;
  }

  main :global([data-pane-resizer]) {
    position: relative;
    z-index: 2;
    flex: 0 0 1px;
    background: var(--line);
    outline-offset: 0;

    &::after {
      position: absolute;
      inset: -3px;
      content: '';
    }

    &:is(:hover, :active) {
      background: var(--muted);
    }
  }

  @media (width < 1000px) {
    .version,
    main :global([data-pane-resizer][data-direction='horizontal']),
    main:not([data-column='guide']) :global(.column.guide),
    main:not([data-column='code']) :global(.column.code),
    main:not([data-column='run']) :global(.column.run) {
      display: none;
    }
  }
</style>
