import type { Page } from '@playwright/test';

/** The milliseconds from the end of an edit's typing pause until the frame with the new picture has been painted. */
export async function timeNextRun(page: Page, edit: () => Promise<void>): Promise<number> {
  const timing = await page.evaluateHandle(() => ({
    milliseconds: new Promise<number>((resolve) => {
      let start = NaN;
      const watcher = new MutationObserver(() => {
        if (document.querySelector('[data-run-phase="running"]')) start = performance.now();
        if (Number.isNaN(start) || !document.querySelector('[data-run-phase="idle"]')) return;
        watcher.disconnect();
        // A task that is posted from an animation frame runs once that frame has been painted.
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
      });
      watcher.observe(document.body, { subtree: true, attributeFilter: ['data-run-phase'] });
    }),
  }));
  await edit();
  return timing.evaluate(({ milliseconds }) => milliseconds);
}

/** The main thread's work to go to a step: script, layout and paint, in that frame and in the next, where Monaco draws. */
export function timeStep(page: Page, position: number): Promise<number> {
  return page.getByRole('slider', { name: 'Step' }).evaluate(async (slider: HTMLInputElement, value) => {
    let total = 0;
    let nextFrame = new Promise<number>((resolve) => requestAnimationFrame(() => resolve(performance.now())));

    for (const isFirst of [true, false]) {
      const start = await nextFrame;
      nextFrame = new Promise((resolve) => requestAnimationFrame(() => resolve(performance.now())));
      if (isFirst) {
        slider.valueAsNumber = value;
        slider.dispatchEvent(new Event('input', { bubbles: true }));
      }
      await scheduler.postTask(() => (total += performance.now() - start), { priority: 'user-blocking' });
    }
    return total;
  }, position);
}
