import { tick } from 'svelte';
import type { Playhead } from './playhead.svelte.ts';

/** Keeps the focus on the current step of a list, also when a link in "Why?" goes away with the step that it stood in. */
export function followFocus(playhead: () => Playhead, list: () => Element | undefined): void {
  $effect.pre(() => {
    void playhead().event;
    if (!list()?.contains(document.activeElement)) return;
    void tick().then(() =>
      list()?.querySelector<HTMLElement>('button[aria-current]')?.focus({ preventScroll: true }),
    );
  });
}
