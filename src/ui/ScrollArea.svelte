<!-- A named region that scrolls, by keyboard too, and in which `keepInView` works. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, children }: { label: string; children: Snippet } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section aria-label={label} tabindex="0" data-scrolls>
  {@render children()}
</section>

<style>
  section {
    position: relative;
    contain: content;
    flex: 1;
    min-height: 0;
    overflow: auto;
    outline-offset: -2px;
    scrollbar-width: thin;

    /* With a layer of its own, it is left alone when another area changes. */
    will-change: transform;
  }
</style>
