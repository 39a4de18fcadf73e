<!-- Draws the current step's pictures once more, at a width that suits a slide, and saves what it shows. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { download } from '../storage/download.ts';
  import ScrollArea from '../ui/ScrollArea.svelte';
  import Pictures from '../views/Pictures.svelte';
  import { spotlightAt } from '../views/spotlight/spotlight.ts';
  import SpotlightPicture from '../views/spotlight/SpotlightPicture.svelte';
  import type { Playhead } from '../views/timeline/playhead.svelte.ts';
  import StepSummary from '../views/timeline/StepSummary.svelte';
  import Why from '../views/timeline/Why.svelte';
  import { pngOf, svgOf } from './picture-file.ts';

  const { playhead }: { playhead: Playhead } = $props();

  let sheet: HTMLElement;
  let scheme = $state<'light' | 'dark'>('light');
  let showsSpotlight = $state(true);
  let problem = $state('');

  const spotlight = $derived(spotlightAt(playhead.event, playhead.index));

  async function save(format: 'svg' | 'png'): Promise<void> {
    try {
      const svg = await svgOf(sheet);
      download(
        `flushpoint-step-${playhead.position + 1}.${format}`,
        format === 'svg' ? svg : await pngOf(svg),
      );
      problem = '';
    } catch {
      problem = 'This browser could not draw the picture. Try the other format.';
    }
  }
</script>

<div class="choices">
  {#if spotlight}
    <div class="segments" role="group" aria-label="Picture">
      <button aria-pressed={showsSpotlight} onclick={() => (showsSpotlight = true)}>{spotlight.title}</button>
      <button aria-pressed={!showsSpotlight} onclick={() => (showsSpotlight = false)}>
        Session and database
      </button>
    </div>
  {/if}
  <div class="segments" role="group" aria-label="Theme">
    <button aria-pressed={scheme === 'light'} onclick={() => (scheme = 'light')}>Light</button>
    <button aria-pressed={scheme === 'dark'} onclick={() => (scheme = 'dark')}>Dark</button>
  </div>
  <button class="button primary svg" onclick={() => save('svg')}><Download size={14} /> SVG</button>
  <button class="button primary" onclick={() => save('png')}><Download size={14} /> PNG</button>
</div>
{#if problem}<p role="alert">{problem}</p>{/if}
<div class="frame card">
  <ScrollArea label="The picture as it will be saved">
    <div class="sheet" style:color-scheme={scheme} inert bind:this={sheet}>
      <div class="caption">
        <StepSummary {playhead} event={playhead.event} />
        <Why {playhead} />
      </div>
      {#if spotlight && showsSpotlight}
        <div class="spotlight"><SpotlightPicture {spotlight} {playhead} /></div>
      {:else}
        <Pictures moment={playhead.moment} />
      {/if}
    </div>
  </ScrollArea>
</div>

<style>
  .choices {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }

  .svg {
    margin-left: auto;
  }

  .frame {
    display: flex;
    max-height: 60vh;
    overflow: hidden;
  }

  .sheet {
    min-width: 640px;
    background: var(--sunken);
    color: var(--ink);

    :global(button.text-link) {
      visibility: hidden;
    }

    :global(*) {
      animation: none !important;
      transition: none !important;
    }
  }

  .caption {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
    padding: 14px 16px 4px;
  }

  .spotlight {
    padding: 8px 16px 16px;
  }
</style>
