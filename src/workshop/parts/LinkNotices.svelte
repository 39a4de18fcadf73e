<script lang="ts">
  import Notice from '../../ui/Notice.svelte';
  import type { RoomLink } from '../client/room-link.svelte.ts';

  /** `meanwhile` says what goes on without the relay. */
  const { link, meanwhile }: { link: RoomLink; meanwhile: string } = $props();
</script>

{#if !link.isOnline}
  <Notice tone="neutral"><strong>Reconnecting…</strong> {meanwhile}</Notice>
{:else if link.refusal}
  <Notice tone="failed">
    {link.refusal}
    {#snippet actions()}<button class="button" onclick={() => (link.refusal = null)}>
        Dismiss
      </button>{/snippet}
  </Notice>
{/if}
