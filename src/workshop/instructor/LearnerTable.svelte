<script lang="ts">
  import { counted } from '../../../runtime/trace/explain/names.ts';
  import type { Library } from '../client/library.ts';
  import type { RoomLink } from '../client/room-link.svelte.ts';
  import type { LearnerRow } from '../updates.ts';
  import Confirmation from './Confirmation.svelte';
  import LearnerLine from './LearnerLine.svelte';
  import { byTimeStuck } from './mistake-groups.ts';

  const {
    link,
    library,
    oninspect,
  }: { link: RoomLink; library: Library; oninspect: (learner: LearnerRow) => void } = $props();

  const ROWS_AT_ONCE = 40;

  let search = $state('');
  let limit = $state(ROWS_AT_ONCE);
  let leaving = $state.raw<LearnerRow>();

  const wanted = $derived(search.trim().toLowerCase());
  const rows = $derived(
    link.roster.rows.filter(({ name }) => name.toLowerCase().includes(wanted)).sort(byTimeStuck),
  );
</script>

{#if link.roster.rows.length > 0}
  <section aria-labelledby="learners">
    <div class="heading">
      <h2 id="learners" class="eyebrow">Learners</h2>
      <input
        class="field"
        type="search"
        aria-label="Find a learner"
        placeholder="Find a name"
        bind:value={search}
      />
    </div>
    <table aria-labelledby="learners">
      <thead>
        <tr>
          <th>Name</th>
          <th>Lesson</th>
          <th class="short">Checks</th>
          <th class="short">Stuck</th>
          {#if link.view.poll?.isRevealed}<th class="short">Poll</th>{/if}
          <th class="action"><span class="visually-hidden">Remove</span></th>
        </tr>
      </thead>
      <tbody>
        {#each rows.slice(0, limit) as learner (learner.id)}
          <LearnerLine {learner} {link} {library} {oninspect} onremove={() => (leaving = learner)} />
        {/each}
      </tbody>
    </table>
    {#if rows.length > limit}
      <button class="button quiet" onclick={() => (limit += ROWS_AT_ONCE)}>
        {counted(rows.length - limit, 'more learner')}
      </button>
    {/if}
  </section>
{/if}
{#if leaving}
  {@const { id, name } = leaving}
  <Confirmation
    title="Remove this learner?"
    action="Remove"
    onconfirm={() => link.ask('remove', { learner: id })}
    onclose={() => (leaving = undefined)}
  >
    <bdi>{name}</bdi> leaves the room, and their results go too. Lock the room as well, or they can join from another
    browser.
  </Confirmation>
{/if}

<style>
  .heading {
    display: flex;
    align-items: end;
    justify-content: space-between;
    font-size: var(--small);
  }

  table {
    width: 100%;
    table-layout: fixed;
    font-size: var(--small);
  }

  th {
    padding: 6px 8px 6px 0;
    color: var(--muted);
    font-weight: 500;
    text-align: start;
  }

  .short {
    width: min(90px, 15vw);
  }

  .action {
    width: 38px;
  }
</style>
