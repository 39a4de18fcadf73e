<script lang="ts">
  import { counted } from '../../../runtime/trace/explain/names.ts';
  import type { RowChange, TableSchema } from '../../../runtime/trace/images.ts';
  import { keepInView } from '../../ui/keep-in-view.ts';
  import { steady } from '../../ui/steady.ts';
  import { pickSome } from '../pick-some.ts';
  import { layOutTable } from './columns.ts';
  import RowsTable from './RowsTable.svelte';
  import type { RowView, TableView } from './table-views.ts';

  interface Props {
    table: TableSchema;
    /** Its rows at the current step, and what that step does to them. */
    state: { readonly views: readonly TableView[]; readonly latest: readonly RowChange[] };
    /** All that the current request does to the table. */
    changes: readonly RowChange[];
    /** In characters, of all the views together. */
    width: number;
  }

  const { table, state: fresh, changes, width }: Props = $props();

  const MOST_ROWS = 6;
  const MOST_ROWS_EXPANDED = 200;

  let isExpanded = $state(false);

  /** Most steps leave a table as it is. */
  const { views, latest } = $derived.by(steady(() => fresh));
  const allRows = $derived(views[0]?.rows ?? []);
  const rows = $derived(pickSome(allRows, isExpanded ? MOST_ROWS_EXPANDED : MOST_ROWS, importance));
  const layout = $derived(
    layOutTable(
      table,
      rows.map(({ row }) => row),
      changes,
      isExpanded ? Infinity : width,
      views.length,
    ),
  );
  const { columns } = $derived(layout);
  const isStacked = $derived(views.length > 1 && (isExpanded || layout.isStacked));
  /** Every view gives these rows two lines, so that they still line up. */
  const tallKeys = $derived(layout.hasTwoLines ? rows.filter(({ old }) => old).map(({ key }) => key) : []);
  /** Stacked views are kept in sight together; of views side by side, the written row is enough. */
  const writtenKey = $derived(isStacked ? undefined : rows.find(isWritten)?.key);
  const hidden = $derived([
    ...(rows.length < allRows.length ? [counted(allRows.length - rows.length, 'more row')] : []),
    ...(columns.length < table.columns.length
      ? [counted(table.columns.length - columns.length, 'more column')]
      : []),
  ]);

  function isWritten({ row }: RowView): boolean {
    return latest.some(({ after }) => after === row);
  }

  function importance(rowView: RowView): number {
    if (isWritten(rowView)) return 2;
    return rowView.fate === 'same' ? 0 : 1;
  }

  function withShownRows(view: TableView): TableView {
    const keys = new Set(rows.map(({ key }) => key));
    return { ...view, rows: view.rows.filter(({ key }) => keys.has(key)) };
  }
</script>

<div class="table card" {@attach latest.length > 0 && writtenKey === undefined && keepInView}>
  <div class="title">
    <h3>{table.name}</h3>
    {#if isExpanded || hidden.length > 0}
      <button class="text-link" aria-expanded={isExpanded} onclick={() => (isExpanded = !isExpanded)}>
        {isExpanded ? 'show less' : hidden.join(', ')}
      </button>
    {/if}
  </div>
  <div class="views" class:stacked={isStacked}>
    {#each views as view, position (position)}
      <div class="view">
        {#if isStacked}<span class="tag" data-tone={view.tone}>{view.viewer}</span>{/if}
        <RowsTable
          table={table.name}
          view={withShownRows(view)}
          {columns}
          tallKeys={isStacked && position > 0 ? [] : tallKeys}
          writtenKey={position === 0 ? writtenKey : undefined}
        />
      </div>
    {/each}
  </div>
</div>

<style>
  .table {
    margin-top: 6px;
    contain: content;
  }

  .title {
    display: flex;
    justify-content: space-between;
    padding: 0 9px;
    line-height: 24px;
  }

  h3 {
    font: 650 12px / 26px var(--mono);
  }

  button {
    color: var(--muted);
    font-size: 11px;
  }

  .views {
    display: flex;
  }

  .view {
    flex: 1;
    min-width: 0;
    overflow-x: auto;
    scrollbar-width: thin;

    & + & {
      border-left: 1px solid var(--line);
    }
  }

  .stacked {
    display: block;

    .view {
      border-left: 0;
    }

    .tag {
      margin: 6px 9px 0;
    }
  }
</style>
