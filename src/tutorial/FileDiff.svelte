<script lang="ts">
  import { structuredPatch } from 'diff';

  const { path, from, to }: { path: string; from: string; to: string } = $props();

  const hunks = $derived(structuredPatch(path, path, from, to, '', '', { context: 3 }).hunks);
</script>

<figure class="card">
  <figcaption><code>{path}</code></figcaption>
  {#each hunks as hunk (hunk.oldStart)}
    <div class="hunk">
      {#each hunk.lines as line, position (position)}
        {#if line.startsWith('+')}
          <ins data-tone="done"><span>+</span><span>{line.slice(1)}</span></ins>
        {:else if line.startsWith('-')}
          <del data-tone="failed"><span>−</span><span>{line.slice(1)}</span></del>
        {:else if line.startsWith(' ')}
          <div><span></span><span>{line.slice(1)}</span></div>
        {/if}
      {/each}
    </div>
  {/each}
</figure>

<style>
  figure {
    overflow: hidden;
  }

  figcaption {
    padding: 6px 12px;
    background: var(--sunken);
    color: var(--muted);
    font-size: var(--small);
    overflow-wrap: anywhere;
  }

  .hunk {
    padding: 6px 0;
    border-top: 1px solid var(--line);
    font: 12.5px / 21px var(--mono);
    font-variant-ligatures: none;

    > * {
      display: grid;
      grid-template-columns: 18px minmax(0, 1fr);
      min-height: 21px;
      padding: 0 12px;
      text-decoration: none;
      white-space: pre-wrap;
      overflow-wrap: anywhere;
    }
  }

  [data-tone] {
    background: var(--tone-soft);

    > :first-child {
      color: var(--tone);
    }
  }
</style>
