import type { Page } from '@playwright/test';

/** The milliseconds from the end of an edit's typing pause until the frame with the new picture has been painted. */
export async function timeNextRun(page: Page, edit: () => Promise<void>): Promise<number> {
  const timing = await page.evaluateHandle(() => ({
    milliseconds: new Promise<number>((resolve) => {
      let start = NaN;
      const watcher = new MutationObserver(() => {
        if (document.querySelector('[data-run-phase="running"]')) start = performance.now();
        if (
          Number.isNaN(start) ||
          !document.querySelector('[data-run-phase="idle"], [data-run-phase="checking"]')
        )
          return;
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

const SETTLE_MS = 300;

interface TraceMark {
  readonly name: string;
  /** The processor time of its thread so far, in microseconds. */
  readonly tts: number;
}

/**
 * The processor time that the main thread spends on a step forward to each position: script, layout and paint, Monaco's
 * too, until the frame that shows it is done. Time spent waiting for a busy machine does not count.
 */
export async function timeSteps(page: Page, positions: readonly number[]): Promise<number[]> {
  const browser = page.context().browser();
  await browser?.startTracing(page, { categories: ['blink.user_timing'] });
  await page.getByRole('slider', { name: 'Step' }).evaluate(
    async (slider: HTMLInputElement, { positions, settleMs }) => {
      // A learner who steps has left the editor, which would otherwise take the focus along from file to file.
      slider.focus();
      for (const position of positions) {
        slider.valueAsNumber = position - 1;
        slider.dispatchEvent(new Event('input', { bubbles: true }));
        // What the jump there sets going, its animations and the loading of a page, is no part of the step.
        await new Promise((settled) => setTimeout(settled, settleMs));

        await new Promise(requestAnimationFrame);
        await scheduler.postTask(() => performance.mark('step'));
        slider.valueAsNumber = position;
        slider.dispatchEvent(new Event('input', { bubbles: true }));
        await new Promise(requestAnimationFrame);
        await scheduler.postTask(() => performance.mark('drawn'), { priority: 'user-blocking' });
      }
    },
    { positions, settleMs: SETTLE_MS },
  );

  const marks: TraceMark[] = JSON.parse(String(await browser?.stopTracing())).traceEvents;
  const timesOf = (name: string): number[] =>
    marks
      .filter((mark) => mark.name === name)
      .map(({ tts }) => tts / 1000)
      .sort((a, b) => a - b);
  const starts = timesOf('step');
  return timesOf('drawn').map((end, step) => end - (starts[step] ?? NaN));
}
