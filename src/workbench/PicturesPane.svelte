<script lang="ts">
  import Notice from '../ui/Notice.svelte';
  import ScrollArea from '../ui/ScrollArea.svelte';
  import Pictures from '../views/Pictures.svelte';
  import type { Spotlight } from '../views/spotlight/spotlight.ts';
  import SpotlightPicture from '../views/spotlight/SpotlightPicture.svelte';
  import type { Workbench } from './workbench.svelte.ts';

  const { bench, spotlight }: { bench: Workbench; spotlight: Spotlight | undefined } = $props();
</script>

<div class="pictures">
  {#if bench.isPictureOld}
    <Notice tone="neutral">
      <strong>This picture is old.</strong>
      {bench.isWaitingForPostgres
        ? 'Your edits run once Postgres has started.'
        : 'It shows the last code that ran.'}
    </Notice>
  {/if}
  <ScrollArea label="Session and database">
    <div class:old={bench.isPictureOld}>
      {#if spotlight}
        <div class="spotlight"><SpotlightPicture {spotlight} playhead={bench.playhead} /></div>
      {/if}
      <Pictures moment={bench.playhead.moment} />
    </div>
  </ScrollArea>
</div>

<style>
  .pictures {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    background: var(--sunken);
  }

  .spotlight {
    padding: 12px 16px 0;
  }

  .old {
    filter: grayscale(1);
  }
</style>
