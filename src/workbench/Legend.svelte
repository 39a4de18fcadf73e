<script lang="ts">
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import { TONE_MEANINGS } from '../ui/tone.ts';

  const KEYS = [
    { keys: ['←', '→'], meaning: 'step back and forward' },
    { keys: ['Alt', 'Enter'], meaning: 'go to the steps of this line, as a click on its number does' },
    { keys: ['Esc', 'Tab'], meaning: 'leave the editor' },
  ];
</script>

<button
  class="button quiet icon"
  popovertarget="legend"
  aria-label="Colours and keys"
  title="Colours and keys"
>
  <CircleQuestionMark size={17} />
</button>

<div id="legend" class="card" popover>
  <h2 class="eyebrow">Colours</h2>
  <ul role="list">
    {#each Object.entries(TONE_MEANINGS) as [tone, meaning] (tone)}
      <li><span class="swatch" data-tone={tone}></span> {meaning}</li>
    {/each}
  </ul>
  <h2 class="eyebrow">Keys</h2>
  <ul role="list">
    {#each KEYS as { keys, meaning } (meaning)}
      <li>
        <span class="keys">
          {#each keys as key (key)}<kbd>{key}</kbd>{/each}
        </span>
        {meaning}
      </li>
    {/each}
  </ul>
</div>

<style>
  #legend {
    inset: 52px 12px auto auto;
    width: min(340px, 100vw - 24px);
    padding: 4px 16px 14px;
    box-shadow: var(--shadow);
    color: inherit;
    font-size: var(--small);
  }

  h2 {
    margin: 12px 0 4px;
  }

  li {
    display: flex;
    align-items: baseline;
    gap: 10px;
    padding: 2px 0;
  }

  .swatch {
    flex: none;
    width: 10px;
    height: 10px;
    border-radius: 3px;
    background: var(--tone);
  }

  .keys {
    display: flex;
    flex: 0 0 84px;
    gap: 3px;
  }

  kbd {
    padding: 0 5px;
    border: 1px solid var(--strong-line);
    border-radius: 4px;
    font-family: var(--sans);
  }
</style>
