<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import { keepInView } from '../../ui/keep-in-view.ts';
  import ChangedValue from '../ChangedValue.svelte';
  import type { RowView, TableView } from './table-views.ts';

  interface Props {
    table: string;
    view: TableView;
    columns: readonly string[];
    /** The rows that have an old value above the new one. */
    tallKeys: readonly string[];
    /** The row that the current step writes. */
    writtenKey: string | undefined;
  }

  const { table, view, columns, tallKeys, writtenKey }: Props = $props();

  const MARKS: Partial<Record<RowView['fate'], string>> = { added: '+', removed: '−' };

  function oldValue({ row, old }: RowView, column: string): string | undefined {
    return old && old[column] !== row[column] ? (old[column] ?? 'null') : undefined;
  }
</script>

<table data-tone={view.tone} aria-label="{table}, as {view.viewer}">
  <thead>
    <tr>
      {#each columns as column (column)}<th scope="col">{column}</th>{/each}
      <th scope="col" class="mark"><span class="visually-hidden">state</span></th>
    </tr>
  </thead>
  <tbody>
    {#each view.rows as rowView (rowView.key)}
      {@const { key, row, fate, lockedBy } = rowView}
      <tr class={fate} class:tall={tallKeys.includes(key)} {@attach key === writtenKey && keepInView}>
        {#if fate === 'unseen'}
          <td colspan={columns.length + 1}>no such row</td>
        {:else}
          {#each columns as column (column)}
            <td><ChangedValue value={row[column] ?? 'null'} old={oldValue(rowView, column)} /></td>
          {/each}
          <td class="mark">
            {#if lockedBy !== undefined}
              <span class="lock" data-tone="transaction" title="Locked until transaction {lockedBy} ends">
                <Lock size={12} /><span class="visually-hidden">locked by transaction</span>{lockedBy}
              </span>
            {:else if fate !== 'same'}
              <span aria-hidden="true">{MARKS[fate]}</span><span class="visually-hidden">{fate}</span>
            {/if}
          </td>
        {/if}
      </tr>
    {:else}
      <tr class="unseen"><td colspan={columns.length + 1}>no rows</td></tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    font-size: 12px;
    line-height: 21px;
  }

  th {
    color: var(--muted);
    font-size: 11px;
    font-weight: 550;
    text-align: start;
  }

  th,
  td {
    padding: 0 0 0 9px;
  }

  td > :global(.change) {
    flex-wrap: nowrap;
  }

  td :global(.clipped) {
    max-width: 16ch;
  }

  .tall {
    height: 39px;
    line-height: 17px;

    td > :global(.change) {
      flex-direction: column;
    }
  }

  tbody tr {
    border-top: 1px solid var(--line);
    transition: background-color 0.25s;
  }

  .added,
  .updated,
  .removed {
    background: var(--tone-soft);
  }

  .added {
    color: var(--tone);
    animation: arrive 0.3s;
  }

  .removed td:not(.mark) {
    color: var(--tone);
    text-decoration: line-through;
  }

  .unseen {
    color: var(--muted);
    font-style: italic;
  }

  .mark {
    width: 20px;
    padding: 0 7px 0 0;
    color: var(--tone);
    font-weight: 700;
    text-align: end;
  }

  .lock {
    display: flex;
    align-items: center;
    justify-content: end;
    gap: 1px;
    font-size: 11px;
    animation: arrive 0.3s;
    color: var(--tone);
  }
</style>
