<script lang="ts">
  import StepForward from '@lucide/svelte/icons/step-forward';
  import { threadTitle } from '../../runtime/trace/threads/names.ts';
  import type { Playhead } from '../views/timeline/playhead.svelte.ts';
  import type { Conductor } from './conductor.svelte.ts';
  import { laneStatus } from './lane-status.ts';
  import type { Lane } from './overlaps.ts';

  const { lane, playhead, conductor }: { lane: Lane; playhead: Playhead; conductor: Conductor } = $props();

  const title = $derived(threadTitle(lane.key));
  const status = $derived(laneStatus(lane, playhead.event, playhead.index));
  const canStep = $derived(status.is === 'ready' && (conductor.canReorder || conductor.isNext(lane.key)));
</script>

<div class="head" role="group" aria-label={title} class:running={playhead.event.thread === lane.thread}>
  <p class="clipped" title={lane.name}>
    <span class="key">{lane.key}</span> <strong>{lane.name || title}</strong>
  </p>
  <p class="status" class:waiting={status.is === 'waiting'} title={status.text}>{status.text}</p>
  <button
    class="button"
    aria-label="Step {title}"
    aria-disabled={!canStep}
    onclick={() => canStep && conductor.step(lane.key)}
  >
    <StepForward size={13} /> Step
  </button>
</div>

<style>
  .head {
    container-type: inline-size;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 6px;
    min-width: 0;
    padding: 6px 8px;
    border-bottom: 2px solid var(--line);
    font-size: var(--small);

    &.running {
      border-color: var(--ink);
    }
  }

  p:first-child {
    width: 100%;
  }

  .key {
    padding: 0 5px;
    border-radius: 5px;
    background: var(--hover);
    font: 600 var(--tiny) / 18px var(--mono);
  }

  .status {
    display: -webkit-box;
    flex: 1 1 80px;
    max-height: 30px;
    overflow: hidden;
    color: var(--muted);
    font-size: 12px;
    line-height: 15px;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;

    &.waiting {
      color: var(--ink);
      font-weight: 600;
    }
  }

  button {
    padding: 0 8px;
  }
</style>
