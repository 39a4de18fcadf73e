import type { TraceEvent } from '../../runtime/trace/events.ts';
import {
  annotate,
  moveAnnotations,
  underline,
  underlinesFor,
  withUnderlineLabels,
  type Annotations,
  type Underline,
} from '../editor/annotations.ts';
import type { FileAtStep } from '../editor/editor-props.ts';
import { stepLabels } from '../editor/line-labels.ts';
import { lineMap, type LineMap } from '../editor/line-map.ts';
import type { FinishedRun } from '../run/live-run.svelte.ts';
import type { Workbench } from './workbench.svelte.ts';

/** A file as the runs saw it, moved to where its lines are now. With no `place`, the open one at the current step. */
export class SourceView {
  readonly #path = $derived.by(() => this.place?.path ?? this.bench.files.openPath);
  readonly #event = $derived.by(() => this.place?.event ?? this.bench.playhead.event);
  readonly #span = $derived.by(() => this.bench.playhead.index.rootOf(this.#event));
  readonly #labels = $derived.by(() => stepLabels(this.#path, this.#span, this.bench.playhead.index));
  readonly #picturedLine = $derived.by(() => this.#linesOf(this.bench.pictured));

  readonly underlines: readonly Underline[] = $derived.by(() => {
    const { faults, notes, latest } = this.bench;
    return underline(this.#path, [...faults, ...underlinesFor(notes)], this.#linesOf(latest));
  });

  readonly annotations: Annotations = $derived.by(() => {
    const { index, isVeiled } = this.bench.playhead;
    const ofSteps = annotate(this.#path, isVeiled ? [] : this.#labels, this.#event, index);
    return withUnderlineLabels(moveAnnotations(ofSteps, this.#picturedLine), this.underlines);
  });

  constructor(
    private readonly bench: Workbench,
    private readonly place?: { readonly path: string; readonly event: TraceEvent },
  ) {}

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
    return lineMap(project.files[this.#path] ?? '', this.bench.files.project.files[this.#path] ?? '');
  }
}

export function upcomingFile(bench: Workbench): FileAtStep | undefined {
  const { files, playhead } = bench;
  const event = playhead.steps[playhead.position + 1];
  if (!event?.at || event.at.file === files.openPath || !files.has(event.at.file)) return undefined;

  const path = event.at.file;
  const { annotations, underlines } = new SourceView(bench, { path, event });
  return { path, text: files.project.files[path] ?? '', annotations, underlines, reveal: event.at };
}
