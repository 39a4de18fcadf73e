<script lang="ts">
  import type { Snippet } from 'svelte';

  const { root, children }: { root: string; children: Snippet } = $props();
</script>

<header>
  <a href={root} aria-label="Flushpoint">
    <img src="{root}favicon.svg" alt="" width="20" height="20" />
    <span>Flushpoint</span>
  </a>
  {@render children()}
</header>

<style>
  header {
    display: flex;
    flex: none;
    align-items: center;
    gap: 16px;
    height: 48px;
    padding: 0 18px;
    border-bottom: 1px solid var(--line);
  }

  a {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 30px;
    font-size: 15px;
    font-weight: 700;
    letter-spacing: -0.01em;
    text-decoration: none;
  }

  @media (width < 600px) {
    header {
      gap: 4px;
      padding: 0 14px;
    }

    span {
      display: none;
    }
  }
</style>
