<script lang="ts">
  import StepLink from '../views/StepLink.svelte';
  import type { Playhead } from '../views/timeline/playhead.svelte.ts';
  import type { Prose } from './lesson.ts';
  import { selectStep } from './selector.ts';

  const { prose, playhead }: { prose: Prose; playhead: Playhead } = $props();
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
      {@const step = playhead.isVeiled ? undefined : selectStep(node.step, playhead.index)}
      {#if step}
        <StepLink {playhead} to={step.id}>{@render nodes(node.children)}</StepLink>
      {:else}
        {@render nodes(node.children)}
      {/if}
    {/if}
  {/each}
{/snippet}

{@render nodes(prose)}
