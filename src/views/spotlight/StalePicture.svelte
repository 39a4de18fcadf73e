<script lang="ts">
  import type { EventOf } from '../../../runtime/trace/events.ts';
  import { keepInView } from '../../ui/keep-in-view.ts';
  import { toneOf } from '../event-tone.ts';
  import type { Playhead } from '../timeline/playhead.svelte.ts';
  import { staleStory, type Side } from './stale-story.ts';

  const { subject: stale, playhead }: { subject: EventOf<'stale'>; playhead: Playhead } = $props();

  const SIDES: Side[] = ['loser', 'winner'];

  const story = $derived(staleStory(stale, playhead.index));
</script>

<table aria-label="Two writers of one row, in turn">
  <thead>
    <tr>
      {#each SIDES as side (side)}
        <th scope="col" class="clipped" data-tone="transaction">{story.writers[side]}</th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each story.beats as beat (beat.event.id)}
      {@const isCurrent = beat.event === playhead.event}
      <tr {@attach isCurrent && keepInView}>
        {#each SIDES as side (side)}
          <td class:current={isCurrent && side === beat.side} data-tone={toneOf(beat.event)}>
            {#if side === beat.side}
              <button onclick={() => playhead.goTo(beat.event.id)}>
                <span class="tag" class:ahead={beat.event.id > playhead.event.id}>{beat.tag}</span>
                {beat.text}
              </button>
            {/if}
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    table-layout: fixed;
    font-size: var(--small);
  }

  th {
    padding: 6px 12px;
    border-bottom: 1px solid var(--line);
    color: var(--tone);
    font-size: var(--tiny);
    font-weight: 600;
    text-align: start;
  }

  td {
    padding: 0;
  }

  :is(th, td):last-child {
    border-left: 1px solid var(--line);
  }

  .current {
    background: var(--tone-soft);
    font-weight: 600;
  }

  button {
    width: 100%;
    min-height: 26px;
    padding: 0 4px 0 12px;
    outline-offset: -2px;
  }
</style>
