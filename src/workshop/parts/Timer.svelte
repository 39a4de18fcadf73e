<script lang="ts">
  import TimerIcon from '@lucide/svelte/icons/timer';
  import { minutesAndSeconds, ticking } from '../client/clock.ts';
  import type { RoomLink } from '../client/room-link.svelte.ts';

  const { link }: { link: RoomLink } = $props();
</script>

{#if link.view.timerEndsAt !== null}
  {@const left = link.view.timerEndsAt - ticking(link)}
  <span role="timer"><TimerIcon size="1.1em" /> {left > 0 ? minutesAndSeconds(left) : 'Time is up'}</span>
{/if}

<style>
  span {
    display: inline-flex;
    align-items: center;
    gap: 0.3em;
    font-variant-numeric: tabular-nums;
    font-weight: 650;
    white-space: nowrap;
  }
</style>
