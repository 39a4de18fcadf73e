<script lang="ts">
  import ScrollArea from '../ui/ScrollArea.svelte';
  import Pictures from '../views/Pictures.svelte';
  import type { Spotlight } from '../views/spotlight/spotlight.ts';
  import SpotlightPicture from '../views/spotlight/SpotlightPicture.svelte';
  import Caveats from './Caveats.svelte';
  import type { Workbench } from './workbench.svelte.ts';

  const { bench, spotlight }: { bench: Workbench; spotlight: Spotlight | undefined } = $props();
</script>

<div class="pictures">
  <ScrollArea label="Session and database">
    <div class:old={bench.isPictureOld}>
      <Caveats {bench} />
      {#if spotlight}
        <div class="spotlight"><SpotlightPicture {spotlight} playhead={bench.playhead} /></div>
      {/if}
      {#if bench.hasRun}<Pictures moment={bench.playhead.moment} />{/if}
    </div>
  </ScrollArea>
  {#if !bench.hasRun}
    <p role="status">
      {bench.faults.length > 0
        ? 'The picture comes once the code runs.'
        : 'The picture comes once Postgres has started.'}
    </p>
  {:else if bench.isPictureOld}
    <p role="status">
      <strong>This picture is old.</strong>
      {bench.isWaitingForPostgres
        ? 'It follows once Postgres has started.'
        : 'It shows the last code that ran.'}
    </p>
  {/if}
</div>

<style>
  .pictures {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    background: var(--sunken);
  }

  .spotlight {
    padding: 12px 16px 0;
  }

  /* It floats, so that the picture does not jump each time half a line fails to compile. */
  p {
    position: absolute;
    bottom: 10px;
    z-index: 1;
    align-self: center;
    margin: 0 16px;
    padding: 5px 12px;
    border-radius: var(--radius);
    background: var(--ink);
    color: var(--surface);
    font-size: var(--small);
    animation: arrive 0.15s;
  }

  .old {
    filter: grayscale(1);
  }
</style>
