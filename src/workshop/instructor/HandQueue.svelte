<script lang="ts">
  import { counted } from '../../../runtime/trace/explain/names.ts';
  import { minutesAndSeconds, ticking } from '../client/clock.ts';
  import type { Library } from '../client/library.ts';
  import type { RoomLink } from '../client/room-link.svelte.ts';
  import type { LearnerRow } from '../updates.ts';

  const {
    link,
    library,
    oninspect,
  }: { link: RoomLink; library: Library; oninspect: (learner: LearnerRow) => void } = $props();

  const MOST_SHOWN = 8;

  const queue = $derived(
    link.roster.rows
      .filter(({ handRaisedAt }) => handRaisedAt !== null)
      .sort((one, other) => (one.handRaisedAt ?? 0) - (other.handRaisedAt ?? 0)),
  );
</script>

{#if queue.length > 0}
  <section aria-labelledby="hands">
    <h2 id="hands" class="eyebrow">Raised hands</h2>
    <ol role="list" class="card">
      {#each queue.slice(0, MOST_SHOWN) as learner, position (learner.id)}
        <li>
          <span class="note">{position + 1}</span>
          <button class="text-link clipped" onclick={() => oninspect(learner)}>
            <bdi>{learner.name}</bdi>
          </button>
          <span class="note clipped lesson">{library.find(learner.standing?.lesson)?.title}</span>
          <span class="note">{minutesAndSeconds(ticking(link) - (learner.handRaisedAt ?? 0))}</span>
          <button
            class="button"
            aria-label="Done with {learner.name}"
            onclick={() => link.ask('lower-hand', { learner: learner.id })}
          >
            Done
          </button>
        </li>
      {/each}
    </ol>
    {#if queue.length > MOST_SHOWN}<p class="note">
        And {counted(queue.length - MOST_SHOWN, 'more hand')}.
      </p>{/if}
  </section>
{/if}

<style>
  li {
    display: flex;
    align-items: center;
    gap: 12px;
    padding: 6px 8px 6px 14px;
    font-variant-numeric: tabular-nums;

    & + & {
      border-top: 1px solid var(--line);
    }
  }

  .text-link {
    min-height: 26px;
    font-weight: 600;
  }

  .lesson {
    flex: 1;
  }
</style>
