<!-- Steps by keyboard from anywhere on the page, and reads each step out to a screen reader. -->
<script lang="ts">
  import { plainText } from '../../../runtime/trace/explain/phrase.ts';
  import { summarize } from '../../../runtime/trace/explain/summary.ts';
  import type { Playhead } from './playhead.svelte.ts';
  import { reasonFor } from './reasons.ts';

  const { playhead }: { playhead: Playhead } = $props();

  const HAS_ITS_OWN_ARROWS = 'input, textarea, select, dialog, [role="separator"], .monaco-editor';

  const ANYWHERE: Record<string, () => void> = {
    ArrowLeft: () => playhead.stepBy(-1),
    ArrowRight: () => playhead.stepBy(1),
  };
  const IN_TIMELINE: Record<string, () => void> = {
    ...ANYWHERE,
    ArrowUp: () => playhead.stepBy(-1),
    ArrowDown: () => playhead.stepBy(1),
    Home: () => playhead.goToPosition(0),
    End: () => playhead.goToPosition(playhead.steps.length - 1),
  };

  const announcement = $derived.by(() => {
    const { event, index } = playhead;
    const { tag, detail } = summarize(event, index);
    return `${tag} ${plainText(detail)}. ${plainText(reasonFor(event, index))}`;
  });

  function stepByKey(event: KeyboardEvent): void {
    const { target } = event;
    const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (
      isModified ||
      event.defaultPrevented ||
      !(target instanceof Element) ||
      target.closest(HAS_ITS_OWN_ARROWS)
    )
      return;

    const move = (target.closest('#timeline') ? IN_TIMELINE : ANYWHERE)[event.key];
    if (!move) return;
    event.preventDefault();
    move();
  }
</script>

<svelte:window onkeydown={stepByKey} />

<p class="visually-hidden" aria-live="polite">{announcement}</p>
