<script lang="ts">
  import type { Rail } from './rails.ts';

  const { rails }: { rails: readonly Rail[] } = $props();
</script>

{#each rails as { tone, opens, isSuspended }, depth (depth)}
  <span class:opens class:suspended={isSuspended} data-tone={tone}></span>
{/each}

<style>
  span {
    flex: none;
    width: 11px;
    border-left: 3px solid var(--tone);
  }

  [data-tone='neutral'] {
    border-color: var(--line);
  }

  .opens {
    margin-top: 4px;
  }

  .suspended {
    border-left-style: dotted;
    opacity: 0.6;
  }
</style>
