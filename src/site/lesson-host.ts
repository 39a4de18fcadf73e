import type { Snippet } from 'svelte';
import type { StartRunner } from '../run/live-run.svelte.ts';
import type { SavedWork } from '../storage/saved-work.svelte.ts';
import type { Workbench } from '../workbench/workbench.svelte.ts';

/** How a page that shows one lesson after another, as a workshop's does, takes part in each. */
export interface LessonHost {
  readonly work: SavedWork;
  readonly startRunner: StartRunner;
  readonly isSolutionLocked: boolean;
  /** Hides the run, whatever has been predicted. */
  readonly isVeiled: boolean;
  /** Takes the place of the prediction. */
  readonly poll: Snippet<[Workbench]> | undefined;
  onopen(bench: Workbench): void;
}
