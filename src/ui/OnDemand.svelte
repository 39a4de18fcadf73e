<!-- Draws a component that is no part of a page's first load, once its code has arrived. -->
<script lang="ts" generics="Loaded">
  import type { Snippet } from 'svelte';
  import Notice from './Notice.svelte';

  const { load, children }: { load: () => Promise<{ default: Loaded }>; children: Snippet<[Loaded]> } =
    $props();
</script>

{#await load() then loaded}
  {@render children(loaded.default)}
{:catch}
  <Notice tone="failed">
    This part of the page did not load.
    {#snippet actions()}
      <!-- A browser remembers that a module failed to load, until the page is loaded again. -->
      <button class="button" onclick={() => location.reload()}>Try again</button>
    {/snippet}
  </Notice>
{/await}
