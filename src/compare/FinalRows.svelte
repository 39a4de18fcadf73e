<script lang="ts">
  import { counted } from '../../runtime/trace/explain/names.ts';
  import type { RowPair } from './final-rows.ts';

  const { rows }: { rows: readonly RowPair[] } = $props();

  const MOST_ROWS = 30;
  const LONGEST_CELL = 80;
</script>

<tbody>
  <tr><th scope="rowgroup" colspan="2">Committed rows that differ at the end</th></tr>
  {#each rows.slice(0, MOST_ROWS) as pair (pair)}
    <tr>
      {#each pair.rows as row, side (side)}
        {@const other = pair.rows[1 - side]}
        <td>
          <code class="table">{pair.table}</code>
          {#each Object.entries(row ?? {}) as [column, value] (column)}
            <svelte:element this={other && other[column] !== value ? 'mark' : 'span'} class="cell">
              <code>{column}={value?.slice(0, LONGEST_CELL) ?? 'null'}</code>
            </svelte:element>
          {:else}
            <span class="note">no such row</span>
          {/each}
        </td>
      {/each}
    </tr>
  {/each}
  {#if rows.length > MOST_ROWS}
    <tr><td colspan="2" class="note">and {counted(rows.length - MOST_ROWS, 'more row')}</td></tr>
  {/if}
</tbody>

<style>
  .table {
    font-weight: 650;
  }

  .cell {
    display: inline-block;
    padding: 0 4px;
    color: var(--muted);
  }

  mark.cell {
    border-radius: 4px;
    background: var(--ink);
    color: var(--surface);
  }
</style>
