<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import type { Snippet } from 'svelte';
  import type { Playhead } from './playhead.svelte.ts';

  const { playhead, children }: { playhead: Playhead; children?: Snippet } = $props();

  // The number of steps is a hint too, so a veiled run does not tell it.
  const last = $derived(playhead.isVeiled ? 0 : playhead.steps.length - 1);
  const position = $derived(playhead.isVeiled ? 0 : playhead.position);
  const counter = $derived(`${position + 1} of ${last + 1}`);
</script>

<div class="transport" role="group" aria-label="Step through the run">
  <button
    class="button icon"
    aria-label="Previous step"
    aria-disabled={position === 0}
    onclick={() => playhead.stepBy(-1)}
  >
    <ChevronLeft size={16} />
  </button>
  <button
    class="button primary play"
    disabled={playhead.isVeiled}
    onclick={() => (playhead.isPlaying ? playhead.pause() : playhead.play())}
  >
    {#if playhead.isPlaying}
      <Pause size={12} fill="currentColor" /> Pause
    {:else}
      <Play size={12} fill="currentColor" /> Play
    {/if}
  </button>
  <button
    class="button icon"
    aria-label="Next step"
    aria-disabled={position === last}
    onclick={() => playhead.stepBy(1)}
  >
    <ChevronRight size={16} />
  </button>
  <input
    type="range"
    aria-label="Step"
    aria-valuetext={counter}
    min="0"
    max={last}
    value={position}
    disabled={playhead.isVeiled}
    style:--filled="{last === 0 ? 0 : (100 * position) / last}%"
    oninput={(event) => playhead.goToPosition(event.currentTarget.valueAsNumber)}
  />
  {#if !playhead.isVeiled}
    <span class="note counter" style:min-width="{2 * String(last + 1).length + 3}ch">{counter}</span>
  {/if}
  {@render children?.()}
</div>

<style>
  .transport {
    container-type: inline-size;
    display: flex;
    flex: none;
    align-items: center;
    gap: 6px;
    padding: 7px 16px;
  }

  .play {
    width: 72px;
    padding: 0;
  }

  .counter {
    font-variant-numeric: tabular-nums;
    text-align: end;
    white-space: nowrap;

    @container (width < 400px) {
      display: none;
    }
  }

  input {
    flex: 1;
    width: 0;
    height: 28px;
    margin: 0 2px 0 6px;
    background: linear-gradient(to right, var(--ink) var(--filled), var(--line) var(--filled)) center / 100%
      4px no-repeat;
    cursor: pointer;
    appearance: none;

    &:disabled {
      opacity: 0.4;
      cursor: default;
    }

    &::-webkit-slider-thumb {
      width: 16px;
      height: 16px;
      border: 2px solid var(--surface);
      border-radius: 50%;
      background: var(--ink);
      appearance: none;
    }

    &::-moz-range-thumb {
      border: 2px solid var(--surface);
      border-radius: 50%;
      background: var(--ink);
    }
  }
</style>
