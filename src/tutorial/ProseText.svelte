<script lang="ts">
  import type { Workbench } from '../workbench/workbench.svelte.ts';
  import type { Prose } from './lesson.ts';
  import ProseLink from './ProseLink.svelte';

  const { prose, bench }: { prose: Prose; bench: Workbench } = $props();
</script>

{#snippet nodes(list: Prose)}
  {#each list as node, position (position)}
    {#if typeof node === 'string'}
      {node}
    {:else if 'tag' in node}
      <svelte:element this={node.tag}>{@render nodes(node.children)}</svelte:element>
    {:else if 'href' in node}
      <a class="text-link" href={node.href}>{@render nodes(node.children)}</a>
    {:else}
      <ProseLink link={node} {bench}>{@render nodes(node.children)}</ProseLink>
    {/if}
  {/each}
{/snippet}

{@render nodes(prose)}
