<script lang="ts">
  import type { RowChange } from '../../../runtime/trace/images.ts';
  import { isKind } from '../../../runtime/trace/state/trace-index.ts';
  import type { Moment } from '../moment.ts';
  import PictureHeading from '../PictureHeading.svelte';
  import SchemaPicture from './SchemaPicture.svelte';
  import { viewsOf } from './table-views.ts';
  import TablePicture from './TablePicture.svelte';

  const { moment }: { moment: Moment } = $props();

  const CHARACTER_WIDTH = 7.2;
  const NO_ROWS = { views: [], latest: [] };

  let showsSchema = $state(false);
  let pixels = $state(480);

  const index = $derived(moment.index);
  const request = $derived(index.rootOf(moment.event));
  const statements = $derived(index.descendants(request).filter(isKind('statement')));
  const statement = $derived(moment.event.kind === 'statement' ? moment.event : undefined);

  /** The tables that this request writes come first, and then those that it reads. */
  const tables = $derived.by(() => {
    const changes = statements.flatMap((each) => each.changes);
    const named = statements.map(({ table }) => table);
    return index.trace.tables
      .map((table) => ({
        table,
        changes: changesTo(table.name, changes),
        isRead: named.includes(table.name),
      }))
      .sort(
        (a, b) =>
          Math.sign(b.changes.length) - Math.sign(a.changes.length) || Number(b.isRead) - Number(a.isRead),
      );
  });
  const states = $derived(
    tables.map(({ table }) => ({
      views: viewsOf(table.name, moment),
      latest: changesTo(table.name, statement?.changes ?? []),
    })),
  );

  function changesTo(table: string, all: readonly RowChange[]): RowChange[] {
    return all.filter((change) => change.table === table);
  }
</script>

<div role="group" aria-label="Database" bind:clientWidth={pixels}>
  <PictureHeading title="Database">
    {#if tables.length > 0}
      <button class="text-link" onclick={() => (showsSchema = !showsSchema)}>
        {showsSchema ? 'Show rows' : 'Show schema'}
      </button>
    {/if}
  </PictureHeading>

  {#if tables.length === 0}
    <p class="note">The project has no domain classes, so there are no tables.</p>
  {:else if showsSchema}
    <SchemaPicture tables={index.trace.tables} />
  {:else}
    <div class="viewers" aria-hidden="true">
      {#each states[0]?.views ?? [] as { viewer, tone }, position (position)}
        <span><span class="tag" data-tone={tone}>{viewer}</span></span>
      {/each}
    </div>
    {#each tables as { table, changes }, position (table.name)}
      <TablePicture {table} {changes} state={states[position] ?? NO_ROWS} width={pixels / CHARACTER_WIDTH} />
    {/each}
  {/if}
</div>

<style>
  button {
    min-height: 24px;
  }

  .viewers {
    position: sticky;
    top: 0;
    z-index: 1;
    display: flex;
    margin-bottom: -3px;
    padding-bottom: 3px;
    background: var(--sunken);

    > span {
      flex: 1;
    }

    /* Stacked views carry their own names. */
    &:not(:has(~ :global(.table > .views:not(.stacked)))) {
      display: none;
    }
  }
</style>
