<script lang="ts">
  import { simpleName } from '../../../runtime/trace/explain/names.ts';
  import type { ExceptionImage } from '../../../runtime/trace/images.ts';

  const { chain }: { chain: readonly ExceptionImage[] } = $props();
</script>

<ol role="list" data-tone="failed">
  {#each chain as exception, depth (depth)}
    <li>
      {#if depth > 0}<span class="note">caused by</span>{/if}
      <strong title={exception.class}>{simpleName(exception.class)}</strong>
      {#if exception.message}<pre>{exception.message}</pre>{/if}
    </li>
  {/each}
</ol>

<style>
  ol {
    display: grid;
    gap: 8px;
    font-size: var(--small);
    overflow-wrap: anywhere;
  }

  strong {
    color: var(--tone);
    font-weight: 600;
  }
</style>
