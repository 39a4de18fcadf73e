<script lang="ts">
  import type { EventOf } from '../../../runtime/trace/events.ts';
  import type { TraceIndex } from '../../../runtime/trace/state/trace-index.ts';
  import { undoneWrites } from './undone-writes.ts';

  const { rollback, index }: { rollback: EventOf<'rollback'>; index: TraceIndex } = $props();

  const MOST_ROWS = 4;

  const writes = $derived(undoneWrites(rollback, index));
</script>

{#if writes.length > 0}
  <table aria-label="What the rollback undoes">
    <thead>
      <tr>
        <th scope="col">after the rollback</th>
        <th scope="col">its row</th>
        <th scope="col">the object keeps</th>
      </tr>
    </thead>
    <tbody>
      {#each writes.slice(0, MOST_ROWS) as { object, row, kept }, position (position)}
        <tr>
          <th scope="row" class="clipped">{object}</th>
          <td class="clipped" data-tone="failed" title={row}><bdi>{row}</bdi></td>
          <td class="clipped" data-tone="unwritten" title={kept}><code>{kept}</code></td>
        </tr>
      {/each}
      {#if writes.length > MOST_ROWS}
        <tr><td colspan="3" class="note">and {writes.length - MOST_ROWS} more</td></tr>
      {/if}
    </tbody>
  </table>
{/if}

<style>
  table {
    width: 100%;
    border-top: 1px solid var(--line);
    table-layout: fixed;
    font-size: 12px;
    line-height: 22px;
    animation: arrive 0.3s;
  }

  th,
  td {
    padding: 0 0 0 12px;
    font-weight: 550;
    text-align: start;
  }

  thead th {
    color: var(--muted);
    font-size: var(--tiny);

    &:nth-child(2) {
      width: 46%;
    }
  }

  [data-tone] {
    color: var(--tone);
  }
</style>
