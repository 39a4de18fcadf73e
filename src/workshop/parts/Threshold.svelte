<!-- What a page shows while it is in no room. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import SiteHeader from '../../site/SiteHeader.svelte';

  const { root, title, children }: { root: string; title: string; children?: Snippet } = $props();
</script>

<SiteHeader {root}><span class="note">Workshop</span></SiteHeader>
<main class="centred">
  <h1>{title}</h1>
  {@render children?.()}
</main>

<style>
  h1 {
    font-size: 24px;
    letter-spacing: -0.02em;
    line-height: 1.2;
  }
</style>
