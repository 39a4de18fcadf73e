import {
  annotate,
  moveAnnotations,
  underline,
  underlinesFor,
  withUnderlineLabels,
  type Annotations,
  type Underline,
} from '../editor/annotations.ts';
import { stepLabels } from '../editor/line-labels.ts';
import { lineMap, type LineMap } from '../editor/line-map.ts';
import type { FinishedRun } from '../run/live-run.svelte.ts';
import type { Workbench } from './workbench.svelte.ts';

/** The open file as the runs saw it, moved to where its lines are now. */
export class SourceView {
  readonly #path = $derived.by(() => this.bench.files.openPath);
  readonly #span = $derived.by(() => {
    const { event, index } = this.bench.playhead;
    return index.rootOf(event);
  });
  readonly #labels = $derived.by(() => stepLabels(this.#path, this.#span, this.bench.playhead.index));
  readonly #picturedLine = $derived.by(() => this.#linesOf(this.bench.pictured));

  readonly underlines: readonly Underline[] = $derived.by(() => {
    const { faults, notes, latest } = this.bench;
    return underline(this.#path, [...faults, ...underlinesFor(notes)], this.#linesOf(latest));
  });

  readonly annotations: Annotations = $derived.by(() => {
    const { event, index, isVeiled } = this.bench.playhead;
    const ofSteps = annotate(this.#path, isVeiled ? [] : this.#labels, event, index);
    return withUnderlineLabels(moveAnnotations(ofSteps, this.#picturedLine), this.underlines);
  });

  constructor(private readonly bench: Workbench) {}

  /** Goes to the next step that a line makes, and from its last one round to its first. */
  goToStepOf(line: number): void {
    const { playhead } = this.bench;
    const steps = playhead.steps.filter(
      ({ at }) => at?.file === this.#path && this.#picturedLine(at.line) === line,
    );
    const nearby = steps.filter((step) => playhead.index.rootOf(step) === this.#span);
    const candidates = nearby.length > 0 ? nearby : steps;

    const next = candidates[candidates.indexOf(playhead.event) + 1] ?? candidates[0];
    if (next) playhead.goTo(next.id);
  }

  #linesOf({ project }: FinishedRun): LineMap {
    return lineMap(project.files[this.#path] ?? '', this.bench.files.openText);
  }
}
