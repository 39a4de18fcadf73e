<script lang="ts">
  import type { EventOf } from '../../../runtime/trace/events.ts';
  import { keepInView } from '../../ui/keep-in-view.ts';
  import { toneOf } from '../event-tone.ts';
  import type { Playhead } from '../timeline/playhead.svelte.ts';
  import { staleStory, type Side } from './stale-story.ts';
  import StepsTable from './StepsTable.svelte';

  const { subject: stale, playhead }: { subject: EventOf<'stale'>; playhead: Playhead } = $props();

  const SIDES: Side[] = ['loser', 'winner'];

  const story = $derived(staleStory(stale, playhead.index));
</script>

<StepsTable label="Two writers of one row, in turn">
  {#snippet head()}
    {#each SIDES as side (side)}
      <th scope="col" class="clipped" data-tone="transaction">{story.writers[side]}</th>
    {/each}
  {/snippet}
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
</StepsTable>

<style>
  th {
    width: 50%;
    max-width: 0;
    color: var(--tone);
  }

  td {
    padding: 0;
    overflow-wrap: anywhere;
  }

  :is(th, td):last-child {
    border-left: 1px solid var(--line);
  }

  .current {
    background: var(--tone-soft);
    font-weight: 600;
  }

  button {
    padding-right: 4px;
  }
</style>
