<!-- A link, rather than a button, because it has to break across lines like the text around it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { EventId } from '../../runtime/trace/events.ts';
  import type { Playhead } from './timeline/playhead.svelte.ts';

  const { playhead, to, children }: { playhead: Playhead; to: EventId; children: Snippet } = $props();

  function jump(click: MouseEvent): void {
    click.preventDefault();
    playhead.goTo(to);
  }
</script>

<a
  class="text-link"
  href="#timeline"
  aria-current={playhead.event.id === to ? 'step' : undefined}
  onclick={jump}
>
  {@render children()}
</a>

<style>
  [aria-current] {
    border-radius: 3px;
    background: var(--hover);
    box-shadow: 0 0 0 2px var(--hover);
    text-decoration-color: currentColor;
  }
</style>
