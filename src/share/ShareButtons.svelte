<script lang="ts">
  import Share2 from '@lucide/svelte/icons/share-2';
  import OnDemand from '../ui/OnDemand.svelte';
  import type { Workbench } from '../workbench/workbench.svelte.ts';

  /** `slug` is given on the page of a lesson. */
  const { bench, root, slug }: { bench: Workbench; root: string; slug: string | undefined } = $props();

  let tab = $state<'Link' | 'Embed'>();
</script>

<button class="button embed" onclick={() => (tab = 'Embed')}>Embed</button>
<button class="button share" aria-label="Share" onclick={() => (tab = 'Link')}>
  <Share2 size={14} /><span>Share</span>
</button>

{#if tab}
  <OnDemand load={() => import('./ShareDialog.svelte')}>
    {#snippet children(ShareDialog)}
      <ShareDialog {bench} {root} {slug} first={tab ?? 'Link'} onclose={() => (tab = undefined)} />
    {/snippet}
  </OnDemand>
{/if}

<style>
  /* The dialog has it as a tab. */
  @media (width < 1200px) {
    .embed {
      display: none;
    }
  }

  @media (width < 900px) {
    .share {
      padding: 0;
    }

    span {
      display: none;
    }
  }
</style>
