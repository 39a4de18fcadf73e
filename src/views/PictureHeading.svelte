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
    flex-wrap: wrap;
    align-items: center;
    gap: 0 10px;
    min-height: 26px;
    margin-bottom: 3px;
    color: var(--muted);
    font-size: 12px;
  }

  h2 {
    margin-right: auto;
  }
</style>
