<!-- The front page's example: the playground's own run, stepping by itself. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { prefersReducedMotion } from 'svelte/motion';
  import { fileTitle } from '../../runtime/trace/explain/names.ts';
  import { annotate } from '../editor/annotations.ts';
  import { KnownLines } from '../editor/highlighted.ts';
  import { stepLabels } from '../editor/line-labels.ts';
  import Listing from '../editor/Listing.svelte';
  import ScrollArea from '../ui/ScrollArea.svelte';
  import Pictures from '../views/Pictures.svelte';
  import { Playhead } from '../views/timeline/playhead.svelte.ts';
  import StepSummary from '../views/timeline/StepSummary.svelte';
  import Transport from '../views/timeline/Transport.svelte';
  import Why from '../views/timeline/Why.svelte';
  import type { Example } from './page-data.ts';

  const { example }: { example: Example } = $props();
  const { project, open, recorded, highlighted } = untrack(() => example);

  const playhead = new Playhead(recorded.trace, { isVeiled: () => false, onMove: () => undefined });
  const { index } = playhead;
  const lines = new KnownLines(highlighted).highlight((project.files[open] ?? '').trimEnd());
  const labels = stepLabels(open, playhead.event, index);

  const firstInFile = labels[0]?.steps[0];
  if (firstInFile) playhead.goTo(firstInFile.id);

  onMount(() => {
    if (!prefersReducedMotion.current) playhead.play();
    return () => playhead.pause();
  });

  function goToLine(line: number): void {
    const step = labels.find((label) => label.line === line)?.steps[0];
    if (step) playhead.goTo(step.id);
  }
</script>

<section class="card demo" aria-label="An example run">
  <div class="code">
    <h2>{fileTitle(open)}</h2>
    <ScrollArea label="The example’s code">
      <Listing
        {lines}
        annotations={annotate(open, labels, playhead.event, index)}
        underlines={[]}
        reveal={null}
        onpickline={goToLine}
      />
    </ScrollArea>
  </div>
  <div class="pictures">
    <ScrollArea label="The example’s session and database"><Pictures moment={playhead.moment} /></ScrollArea>
  </div>
  <div class="step">
    <Transport {playhead} />
    <div class="caption">
      <StepSummary {playhead} event={playhead.event} />
      <Why {playhead} />
    </div>
  </div>
</section>

<style>
  .demo {
    display: grid;
    grid-template: 'code pictures' minmax(0, 1fr) 'step pictures' 126px / minmax(0, 1.15fr) minmax(0, 1fr);
    height: 522px;
    overflow: hidden;
    border-radius: 14px;
    background: var(--surface);
    box-shadow: var(--shadow);

    @media (width < 860px) {
      grid-template: 'code' auto 'step' 190px 'pictures' 440px / minmax(0, 1fr);
      height: auto;
    }
  }

  .code,
  .pictures {
    display: flex;
    flex-direction: column;
    min-height: 0;
  }

  .code :global(section) {
    flex-basis: auto;
  }

  h2 {
    padding: 10px 16px;
    border-bottom: 1px solid var(--line);
    font-size: var(--small);
    font-weight: 550;
  }

  .pictures {
    grid-area: pictures;
    background: var(--sunken);
    box-shadow: 0 0 0 1px var(--line);
  }

  .step {
    grid-area: step;
    border-top: 1px solid var(--line);
  }

  .caption {
    padding: 0 16px;

    > :global(.why) {
      padding: 5px 0 0;
      background: none;
    }
  }
</style>
