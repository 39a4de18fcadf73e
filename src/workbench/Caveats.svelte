<!-- What the start of the application warned of, such as a cache that is not modelled. It holds for every step. -->
<script lang="ts">
  import Info from '@lucide/svelte/icons/info';
  import type { Workbench } from './workbench.svelte.ts';

  const { bench }: { bench: Workbench } = $props();

  const warnings = $derived(
    bench.playhead.index.ofKind('log').filter(({ level, span }) => level === 'warn' && span === null),
  );
  const [first] = $derived(warnings);
</script>

{#snippet warning({ text, at }: (typeof warnings)[number])}
  {text}
  {#if at}<button class="text-link" onclick={() => bench.showSource(at)}>Line {at.line}</button>{/if}
{/snippet}

{#if first}
  <div class="caveats card note" role="note">
    <Info size={14} />
    <div>
      <p>{@render warning(first)}</p>
      {#if warnings.length > 1}
        <details>
          <summary>{warnings.length - 1} more</summary>
          {#each warnings.slice(1) as other (other.id)}<p>{@render warning(other)}</p>{/each}
        </details>
      {/if}
    </div>
  </div>
{/if}

<style>
  .caveats {
    display: flex;
    gap: 8px;
    margin: 10px 16px 0;
    padding: 6px 10px;
    font-size: 12px;
    overflow-wrap: anywhere;

    > :global(svg) {
      margin-top: 2px;
    }
  }

  summary {
    cursor: pointer;
  }
</style>
