<script lang="ts">
  import OnDemand from '../ui/OnDemand.svelte';
  import Pictures from '../views/Pictures.svelte';
  import { spotlightAt } from '../views/spotlight/spotlight.ts';
  import SpotlightPicture from '../views/spotlight/SpotlightPicture.svelte';
  import StepKeys from '../views/timeline/StepKeys.svelte';
  import StepSummary from '../views/timeline/StepSummary.svelte';
  import Timeline from '../views/timeline/Timeline.svelte';
  import Transport from '../views/timeline/Transport.svelte';
  import Why from '../views/timeline/Why.svelte';
  import Caveats from '../workbench/Caveats.svelte';
  import type { Workbench } from '../workbench/workbench.svelte.ts';
  import type { View } from './embed-options.ts';

  const { bench, views, isReadOnly }: { bench: Workbench; views: readonly View[]; isReadOnly: boolean } =
    $props();

  const { playhead } = $derived(bench);
  const spotlight = $derived(spotlightAt(playhead.event, playhead.index));

  /** The post below would jump with every step if the embed shrank as well as grew. */
  function neverShrink(element: HTMLElement): () => void {
    let width = 0;
    const observer = new ResizeObserver(() => {
      const isSameWidth = width === element.offsetWidth;
      width = element.offsetWidth;
      if (!isSameWidth) element.style.minHeight = '';
      element.style.minHeight = `${element.offsetHeight}px`;
    });
    observer.observe(element);
    return () => observer.disconnect();
  }
</script>

<section aria-label="Run" class:old={bench.isPictureOld}>
  <Transport {playhead} />
  {#if views.includes('timeline')}
    <div class="pane"><Timeline {playhead} notes={bench.notes} /></div>
  {:else}
    <div class="caption" {@attach neverShrink}>
      <div><StepSummary {playhead} event={playhead.event} /></div>
      <Why {playhead} />
    </div>
  {/if}
  {#if views.includes('pictures')}
    <div class="pictures" {@attach neverShrink}>
      <Caveats {bench} />
      {#if spotlight}<div class="spotlight"><SpotlightPicture {spotlight} {playhead} /></div>{/if}
      <Pictures moment={playhead.moment} />
    </div>
  {/if}
  {#if views.includes('output')}
    <div class="pane">
      <OnDemand load={() => import('../views/output/Output.svelte')}>
        {#snippet children(Output)}
          <Output bench={isReadOnly ? undefined : bench} {playhead} spotlight={undefined} />
        {/snippet}
      </OnDemand>
    </div>
  {/if}
  <StepKeys {playhead} />
</section>

<style>
  section,
  .pane {
    display: flex;
    flex-direction: column;
  }

  .old {
    filter: grayscale(1);
  }

  .pane {
    height: 260px;
    border-top: 1px solid var(--line);
  }

  .caption {
    padding: 0 16px 10px;

    > :global(.why) {
      padding: 5px 0 0;
      background: none;
    }
  }

  .pictures {
    flex: 1 0 auto;
    border-top: 1px solid var(--line);
    background: var(--sunken);
  }

  .spotlight {
    padding: 12px 16px 0;
  }
</style>
