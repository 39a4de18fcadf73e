<script lang="ts" module>
  export interface DrawnLaneRow extends LaneRow {
    readonly isCurrent: boolean;
    readonly isAhead: boolean;
  }
</script>

<script lang="ts">
  import Split from '@lucide/svelte/icons/split';
  import { threadTitle } from '../../runtime/trace/threads/names.ts';
  import { keepInView } from '../ui/keep-in-view.ts';
  import { toneOf } from '../views/event-tone.ts';
  import type { Playhead } from '../views/timeline/playhead.svelte.ts';
  import StepSummary from '../views/timeline/StepSummary.svelte';
  import Why from '../views/timeline/Why.svelte';
  import type { Conductor } from './conductor.svelte.ts';
  import type { LaneRow } from './lane-rows.ts';
  import type { Lane } from './overlaps.ts';

  interface Props {
    row: DrawnLaneRow;
    lanes: readonly Lane[];
    playhead: Playhead;
    conductor: Conductor;
  }

  const { row, lanes, playhead, conductor }: Props = $props();

  const { event, fork, live, isCurrent, isAhead } = $derived(row);
</script>

<li class:current={isCurrent} data-tone={toneOf(event)} {@attach isCurrent && keepInView}>
  {#each lanes as { key, thread } (key)}
    {@const instead = fork?.others.find((other) => other.key === key)}
    <div class="cell" class:live={live.has(thread)} class:waiting={live.get(thread)}>
      {#if thread === event.thread}
        <button
          class="step"
          aria-current={isCurrent ? 'step' : undefined}
          tabindex={isCurrent ? 0 : -1}
          onclick={() => playhead.goTo(event.id)}
        >
          <span class="visually-hidden">{threadTitle(key)}:</span>
          <StepSummary {playhead} {event} {isAhead} />
        </button>
      {:else if fork && instead && conductor.canReorder}
        <!-- The keyboard has the lanes' Step buttons, so these are no stops for Tab. -->
        <button
          class="instead"
          tabindex="-1"
          aria-label="Let {threadTitle(key)} go here instead: {instead.next}"
          onclick={() => conductor.choose(key, fork.turn)}
        >
          <Split size={12} /><span class="clipped">{instead.next} instead</span>
        </button>
      {/if}
    </div>
  {/each}
  {#if isCurrent}<div class="reason"><Why {playhead} /></div>{/if}
</li>

<style>
  li {
    display: grid;
    contain: content;
    grid-template-columns: var(--lanes);
    border-radius: var(--radius);
    scroll-margin-top: 80px;
  }

  .current {
    background: var(--tone-soft);
  }

  .cell {
    position: relative;
    display: flex;
    min-width: 0;
    min-height: 26px;
    padding-left: 16px;

    &.live::before {
      position: absolute;
      inset: 0 auto 0 8px;
      border-left: 2px solid var(--strong-line);
      content: '';
    }

    &.waiting::before {
      border-left: 2px dotted var(--ink);
    }
  }

  button {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 6px;
    min-width: 0;
    padding: 0 4px;
    border-radius: 6px;
    outline-offset: -2px;

    &:hover {
      background: var(--hover);
    }
  }

  /* The head of the lane has the request's name. */
  .step :global(.name) {
    display: none;
  }

  .instead {
    color: var(--muted);
    font-size: 12px;

    &:not(:hover, :focus) {
      > :global(svg) {
        opacity: 0.45;
      }

      span {
        visibility: hidden;
      }
    }
  }

  .reason {
    grid-column: 1 / -1;

    > :global(.why) {
      margin: 2px 6px 6px;
    }
  }
</style>
