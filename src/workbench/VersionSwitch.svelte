<script lang="ts">
  import { GRAILS_VERSIONS } from '../run/grails-versions.ts';
  import type { Workbench } from './workbench.svelte.ts';

  const { bench }: { bench: Workbench } = $props();
</script>

<div class="switch">
  <span class="note" aria-hidden="true">Grails</span>
  <div class="segments" role="group" aria-label="Version of Grails">
    {#each GRAILS_VERSIONS as version (version)}
      <button
        aria-label="Grails {version}"
        aria-pressed={bench.grails === version}
        disabled={bench.playhead.isVeiled && bench.grails !== version}
        onclick={() => bench.switchTo(version)}
      >
        {version}
      </button>
    {/each}
  </div>
</div>

<style>
  .switch {
    display: flex;
    align-items: center;
    gap: 7px;
  }

  @media (width < 600px) {
    .note {
      display: none;
    }
  }
</style>
