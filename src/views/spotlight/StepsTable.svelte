<!-- A table whose rows are steps. Its user draws the cells, with a button that leads to each step. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, head, children }: { label: string; head: Snippet; children: Snippet } = $props();
</script>

<table aria-label={label}>
  <thead><tr>{@render head()}</tr></thead>
  <tbody>{@render children()}</tbody>
</table>

<style>
  table {
    width: 100%;
    font-size: var(--small);
  }

  thead :global(th) {
    padding: 6px 12px;
    border-bottom: 1px solid var(--line);
    font-size: var(--tiny);
    font-weight: 600;
    text-align: start;
  }

  tbody :global(button) {
    display: block;
    width: 100%;
    min-height: 26px;
    padding-left: 12px;
    outline-offset: -2px;
  }
</style>
