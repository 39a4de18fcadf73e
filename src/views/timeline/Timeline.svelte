<script lang="ts">
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import type { TraceEvent } from '../../../runtime/trace/events.ts';
  import type { Note } from '../../../runtime/trace/notes/note.ts';
  import CodeText from '../../ui/CodeText.svelte';
  import ScrollArea from '../../ui/ScrollArea.svelte';
  import { stepsToDraw } from './open-scenes.ts';
  import type { Playhead } from './playhead.svelte.ts';
  import { citedSteps } from './reasons.ts';
  import StepPages from './StepPages.svelte';
  import TimelineRow, { type StepRow } from './TimelineRow.svelte';

  const { playhead, notes }: { playhead: Playhead; notes: readonly Note[] } = $props();

  const scene = $derived(playhead.index.rootOf(playhead.event));
  const drawn = $derived(stepsToDraw(playhead.steps, scene, playhead.index));
  const steps = $derived(playhead.isVeiled ? drawn.slice(0, drawn.indexOf(playhead.event) + 1) : drawn);
  const cited = $derived(citedSteps(playhead.event, playhead.index));
  const noted = $derived(new Set(notes.map(({ step }) => step)));
  const fault = $derived(playhead.index.trace.faults.find(({ goesOn }) => !goesOn));

  function describe(event: TraceEvent, place: number): StepRow {
    const current = playhead.event;
    const isShut = event.span === null && drawn[place + 1]?.span === null && event !== scene;
    return {
      event,
      isCurrent: event === current,
      isAhead: event.id > current.id,
      isCause: cited.includes(event),
      hasNote: noted.has(event.id) || (isShut && notes.some(({ request }) => request === event.id)),
      isShut,
    };
  }
</script>

<ScrollArea label="Timeline">
  <div id="timeline">
    <StepPages
      {playhead}
      {steps}
      {describe}
      onpick={(step) => playhead.goToPosition(playhead.steps.indexOf(step))}
    >
      {#snippet row(row)}<TimelineRow {playhead} {row} />{/snippet}
      {#snippet ending()}
        {#if playhead.isVeiled}
          <p class="veil note">
            <EyeOff size={16} /> The rest of the run appears once you have made your prediction.
          </p>
        {:else if fault}
          <p class="stopped">
            <span class="tag" data-tone="failed">stopped</span>
            <CodeText text={fault.message} />
          </p>
        {/if}
      {/snippet}
    </StepPages>
  </div>
</ScrollArea>

<style>
  #timeline {
    padding: 8px 16px 16px;
  }

  .veil {
    display: flex;
    align-items: center;
    gap: 10px;
    margin-top: 10px;
    padding: 14px;
    border: 1px dashed var(--strong-line);
    border-radius: 10px;
  }

  .stopped {
    margin-top: 8px;
    font-size: var(--small);
    overflow-wrap: anywhere;
  }
</style>
