<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import Hand from '@lucide/svelte/icons/hand';
  import { untrack, type Snippet } from 'svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import type { RoomLink } from '../client/room-link.svelte.ts';
  import Timer from '../parts/Timer.svelte';
  import Disclosure from './Disclosure.svelte';

  interface Props {
    link: RoomLink;
    name: string;
    onleave: () => void;
    children: Snippet;
  }

  const { link, name, onleave, children }: Props = $props();

  const hand = untrack(() => link.outbox('hand', 0));
  const isRaised = $derived(link.view.isOwnHandRaised);
  const place = $derived(link.view.queue.indexOf(link.welcome?.ownId ?? '') + 1);

  const handLabel = $derived(
    isRaised ? `Lower hand${place > 0 ? ` (number ${place} in line)` : ''}` : 'Raise hand',
  );

  let showsDisclosure = $state(false);
</script>

<section class="room-bar" aria-label="Workshop">
  {@render children()}
  <span class="pushed"><Timer {link} /></span>
  <button
    class="button"
    class:primary={isRaised}
    aria-label={handLabel}
    onclick={() => hand.put({ isRaised: !isRaised })}
  >
    <Hand size={14} />
    <span class="wide">{handLabel}</span>{#if isRaised && place > 0}<span class="narrow">{place}</span>{/if}
  </button>
  <button
    class="button quiet who"
    aria-label="{name}: what the instructor sees"
    onclick={() => (showsDisclosure = true)}
  >
    <Eye size={14} /><bdi class="clipped wide">{name}</bdi>
  </button>
  {#if showsDisclosure}
    <Dialog
      title="You are in room {link.welcome?.code}"
      width={420}
      onclose={() => (showsDisclosure = false)}
    >
      <Disclosure />
      <button class="button leave" onclick={onleave}>Leave the room</button>
    </Dialog>
  {/if}
</section>

<style>
  .who {
    max-width: 160px;
  }

  @media (width < 600px) {
    .wide {
      display: none;
    }
  }

  @media (width >= 600px) {
    .narrow {
      display: none;
    }
  }

  .leave {
    margin-top: 14px;
  }
</style>
