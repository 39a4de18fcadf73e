<script lang="ts">
  import { counted } from '../../runtime/trace/explain/names.ts';
  import type { Difference } from '../../runtime/trace/threads/search/differences.ts';
  import type { RaceOutcome } from '../../runtime/trace/threads/search/outcomes.ts';

  interface Props {
    number: number;
    outcome: RaceOutcome;
    difference: Difference | undefined;
    onopen: () => void;
  }

  const { number, outcome, difference, onopen }: Props = $props();

  const MOST_ROWS = 6;
</script>

<li class="card" class:race={!outcome.serial} data-tone={outcome.serial ? 'neutral' : 'failed'}>
  <header>
    <h3>Outcome {number}</h3>
    <span class="tag">{outcome.serial ? 'also one after the other' : 'only when they overlap'}</span>
    <span class="note">{counted(outcome.count, 'order')}</span>
    <button class="button" aria-label="Open outcome {number}" onclick={onopen}>Open</button>
  </header>
  {#if outcome.stopped}<p>{outcome.stopped}</p>{/if}
  <dl>
    {#each difference?.responses ?? [] as { name, status, text }, position (position)}
      <dt class="clipped">{name}</dt>
      <dd>
        <span class="tag" data-tone={Number(status) < 400 ? 'done' : 'failed'}>{status}</span>
        <bdi>{text}</bdi>
      </dd>
    {/each}
    {#each difference?.tables ?? [] as { name, rows } (name)}
      <dt class="clipped"><code>{name}</code></dt>
      <dd>
        {#each rows.slice(0, MOST_ROWS) as row (row)}
          <code class="row">{row}</code>
        {:else}
          <span class="note">no such row</span>
        {/each}
        {#if rows.length > MOST_ROWS}<span class="note">
            {counted(rows.length - MOST_ROWS, 'more row')}
          </span>{/if}
      </dd>
    {/each}
  </dl>
</li>

<style>
  li {
    padding: 8px 8px 10px 12px;
    font-size: var(--small);
    animation: arrive 0.2s;
  }

  .race {
    border-color: var(--tone);
  }

  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px 8px;
    margin-bottom: 4px;
  }

  h3 {
    font-size: var(--body);
  }

  button {
    margin-left: auto;
  }

  dl {
    display: grid;
    grid-template-columns: min(34%, 170px) minmax(0, 1fr);
    gap: 3px 12px;
    margin: 0;
  }

  dt {
    color: var(--muted);
  }

  dd {
    margin: 0;
    overflow-wrap: anywhere;
  }

  .row {
    display: block;
    max-height: 4lh;
    overflow: hidden;
  }
</style>
