<script lang="ts">
  import UserMinus from '@lucide/svelte/icons/user-minus';
  import { minutesAndSeconds, ticking } from '../client/clock.ts';
  import type { Library } from '../client/library.ts';
  import type { RoomLink } from '../client/room-link.svelte.ts';
  import type { LearnerRow } from '../updates.ts';
  import { hasPassed } from './mistake-groups.ts';

  interface Props {
    learner: LearnerRow;
    link: RoomLink;
    library: Library;
    oninspect: (learner: LearnerRow) => void;
    onremove: () => void;
  }

  const { learner, link, library, oninspect, onremove }: Props = $props();

  const { name, standing, vote } = $derived(learner);
  const { poll } = $derived(link.view);
  const now = $derived(ticking(link));
  const isAway = $derived(now > 0 && link.roster.isAway(learner));
  const polled = $derived(library.find(poll?.lesson));
</script>

<tr>
  <td>
    <div>
      <button class="text-link clipped" onclick={() => oninspect(learner)}><bdi>{name}</bdi></button>
      {#if isAway}<span class="tag ahead">away</span>{/if}
    </div>
  </td>
  <td class="clipped">{library.find(standing?.lesson)?.title}</td>
  <td>
    {#if standing}
      <span class="tag" data-tone={hasPassed(standing) ? 'done' : 'neutral'}>
        {standing.passed} of {standing.total}
      </span>
    {/if}
  </td>
  <td>{standing && !hasPassed(standing) ? minutesAndSeconds(now - standing.progressAt) : ''}</td>
  {#if poll?.isRevealed}
    <td>
      {#if vote?.poll === poll.id}
        {@const isRight = polled?.choices[vote.choice] === polled?.answer}
        <span class="tag" data-tone={isRight ? 'done' : 'neutral'}>{isRight ? 'right' : 'wrong'}</span>
      {/if}
    </td>
  {/if}
  <td class="action">
    <button class="button quiet icon" aria-label="Remove {name}" onclick={onremove}>
      <UserMinus size={14} />
    </button>
  </td>
</tr>

<style>
  td {
    padding: 2px 8px 2px 0;
    border-top: 1px solid var(--line);
    font-variant-numeric: tabular-nums;
  }

  .action {
    padding: 0;
  }

  div {
    display: flex;
    align-items: center;
    gap: 8px;
  }

  .text-link {
    min-width: 24px;
    min-height: 34px;
    font-weight: 550;
  }
</style>
