<script lang="ts">
  import type { Phrase } from '../../runtime/trace/explain/phrase.ts';
  import StepLink from './StepLink.svelte';
  import type { Playhead } from './timeline/playhead.svelte.ts';

  /** Without a playhead, links are plain text. */
  const { phrase, playhead }: { phrase: Phrase; playhead?: Playhead } = $props();
</script>

{#each phrase as part, position (position)}
  {#if part.kind === 'link' && playhead}
    <StepLink {playhead} to={part.event}>{part.text}</StepLink>
  {:else if part.kind === 'code'}
    <code>{part.text}</code>
  {:else}
    {part.text}
  {/if}
{/each}
