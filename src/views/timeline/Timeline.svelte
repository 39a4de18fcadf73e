<script lang="ts">
  import EyeOff from '@lucide/svelte/icons/eye-off';
  import { counted } from '../../../runtime/trace/explain/names.ts';
  import type { Note } from '../../../runtime/trace/notes/note.ts';
  import CodeText from '../../ui/CodeText.svelte';
  import ScrollArea from '../../ui/ScrollArea.svelte';
  import { citedSteps } from './cited-steps.ts';
  import { followFocus } from './follow-focus.svelte.ts';
  import { stepsToDraw } from './open-scenes.ts';
  import type { Playhead } from './playhead.svelte.ts';
  import RepeatsRow from './RepeatsRow.svelte';
  import TimelineRow from './TimelineRow.svelte';

  const { playhead, notes }: { playhead: Playhead; notes: readonly Note[] } = $props();

  /** A long run is drawn three pages at a time, around the current step. */
  const PAGE = 20;

  const scene = $derived(playhead.index.rootOf(playhead.event));
  const drawn = $derived(stepsToDraw(playhead.steps, scene, playhead.index));
  const position = $derived(drawn.indexOf(playhead.event));
  const page = $derived(Math.floor(position / PAGE));
  const first = $derived(Math.max(page - 1, 0) * PAGE);
  const end = $derived(playhead.isVeiled ? position + 1 : (page + 2) * PAGE);
  const remaining = $derived(drawn.length - end);
  const cited = $derived(citedSteps(playhead.event, playhead.index));
  const noted = $derived(new Set(notes.map(({ step }) => step)));
  const fault = $derived(playhead.index.trace.faults.find(({ goesOn }) => !goesOn));

  let list: HTMLOListElement | undefined;

  function goTo(place: number): void {
    playhead.goToPosition(playhead.steps.findIndex((step) => step === drawn[place]));
  }

  followFocus(
    () => playhead,
    () => list,
  );
</script>

<ScrollArea label="Timeline">
  <div id="timeline">
    {#if first > 0}
      <button class="button quiet" onclick={() => goTo(first - 1)}>
        {counted(first, 'earlier step')}
      </button>
    {/if}
    <ol role="list" bind:this={list}>
      {#each drawn.slice(first, end) as event, place (event.id)}
        {@const isShut = event.span === null && drawn[first + place + 1]?.span === null && event !== scene}
        {@const repeats = playhead.outline.repeatsBefore.get(event)}
        {#if repeats}<RepeatsRow {playhead} {repeats} />{/if}
        <TimelineRow
          {playhead}
          {event}
          {isShut}
          isCause={cited.includes(event)}
          hasNote={noted.has(event.id) || (isShut && notes.some(({ request }) => request === event.id))}
        />
      {/each}
    </ol>
    {#if playhead.isVeiled}
      <p class="veil note">
        <EyeOff size={16} /> The rest of the run appears once you have made your prediction.
      </p>
    {:else if remaining > 0}
      <button class="button quiet" onclick={() => goTo(end)}>
        {counted(remaining, 'later step')}
      </button>
    {:else if fault}
      <p class="stopped">
        <span class="tag" data-tone="failed">stopped</span>
        <CodeText text={fault.message} />
      </p>
    {/if}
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
