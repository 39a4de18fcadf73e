<script lang="ts">
  import type { TableSchema } from '../../../runtime/trace/images.ts';

  const { tables }: { tables: readonly TableSchema[] } = $props();
</script>

<ul role="list">
  {#each tables as { name, columns, primaryKey } (name)}
    <li class="card">
      <h3>{name}</h3>
      <dl>
        {#each columns as column (column.name)}
          <dt class="clipped">{column.name}</dt>
          <dd>
            {column.type}{column.nullable ? ', nullable' : ''}
            {#if primaryKey.includes(column.name)}<span class="tag" data-tone="neutral">key</span>{/if}
            {#if column.references}<span class="tag" data-tone="neutral">→ {column.references}</span>{/if}
          </dd>
        {/each}
      </dl>
    </li>
  {/each}
</ul>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(220px, 1fr));
    gap: 8px;
    font: 12px / 21px var(--mono);
  }

  li {
    padding: 3px 9px 6px;
  }

  h3 {
    font-size: inherit;
    font-weight: 650;
  }

  dl {
    display: grid;
    grid-template-columns: fit-content(45%) minmax(0, 1fr);
    gap: 0 10px;
  }

  dd {
    color: var(--muted);
  }
</style>
