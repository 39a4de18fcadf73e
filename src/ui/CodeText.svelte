<!-- Plain text in which `backticks` mark code, as in a fault's message or a check's name. -->
<script lang="ts">
  const { text }: { text: string } = $props();
</script>

{#each text.split(/`([^`]+)`/) as piece, position (position)}
  {#if position % 2 === 1}<code>{piece}</code>{:else}{piece}{/if}
{/each}
