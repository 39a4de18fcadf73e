<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Tone } from './tone.ts';

  const { tone, children, actions }: { tone: Tone; children: Snippet; actions?: Snippet } = $props();
</script>

<div class="notice" data-tone={tone} role={tone === 'failed' ? 'alert' : 'status'}>
  <p>{@render children()}</p>
  {@render actions?.()}
</div>

<style>
  .notice {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px 8px;
    padding: 7px 16px;
    background: var(--tone-soft);
    font-size: var(--small);
    animation: arrive 0.15s;
  }

  p {
    flex: 1 1 220px;
    overflow-wrap: anywhere;
  }
</style>
