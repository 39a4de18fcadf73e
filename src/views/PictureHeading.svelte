<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, children }: { title: string; children?: Snippet } = $props();
</script>

<div>
  <h2 class="eyebrow">{title}</h2>
  {@render children?.()}
</div>

<style>
  div {
    display: flex;
    overflow-x: clip;
    overflow-clip-margin: 4px;
    white-space: nowrap;
    align-items: center;
    gap: 4px;
    min-height: 26px;
    margin-bottom: 3px;
    color: var(--muted);
    font-size: 12px;
  }

  h2 {
    margin-right: auto;
  }
</style>
