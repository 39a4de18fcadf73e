import type { EventId, TraceEvent } from '../../../runtime/trace/events.ts';
import { Replay } from '../../../runtime/trace/state/replay.ts';
import { isKind, TraceIndex } from '../../../runtime/trace/state/trace-index.ts';
import type { Trace } from '../../../runtime/trace/trace.ts';
import type { Moment } from '../moment.ts';
import { correspondingStep } from './corresponding-step.ts';
import { outlineOf, type Outline } from './outline.ts';
import { repeatedSteps } from './repeats.ts';
import type { StepFilter } from './step-filter.ts';

const PLAY_INTERVAL_MS = 900;

/** Where the learner stands in a run, and the steps that they can move to. The run has at least one request or test. */
export class Playhead {
  index: TraceIndex;
  event: TraceEvent;
  filter = $state<StepFilter>('main');
  isPlaying = $state(false);

  #folded: readonly TraceEvent[];
  /** A step that the filter hides, but that a link has led to. */
  #pinned = $state.raw<TraceEvent | null>(null);
  /** The learner's own last choice. It outlives the broken runs that come while they type. */
  #anchor: { event: TraceEvent; index: TraceIndex };
  #timer: ReturnType<typeof setInterval> | undefined;

  readonly #repeated = $derived.by(() => repeatedSteps(this.index));
  readonly outline: Outline = $derived.by(() =>
    outlineOf(this.index, {
      filter: this.filter,
      folded: this.#folded,
      repeated: this.#repeated,
      pinned: this.#pinned,
    }),
  );
  readonly steps: readonly TraceEvent[] = $derived(this.outline.steps);
  readonly position: number = $derived.by(() => this.steps.indexOf(this.event));
  readonly #replay = $derived.by(() => new Replay(this.index));
  readonly moment: Moment = $derived.by(() => {
    const { index, event } = this;
    return { index, event, ...this.#replay.around(event.id) };
  });

  constructor(
    trace: Trace,
    private readonly options: {
      isVeiled: () => boolean;
      onMove: (event: TraceEvent, byLink: boolean) => void;
    },
  ) {
    const index = new TraceIndex(trace);
    const event = index.opening ?? index.event(0);
    this.index = $state.raw(index);
    this.event = $state.raw(event);
    this.#folded = $state.raw(index.events.filter(isKind('startup')));
    this.#anchor = { event, index };
  }

  /** While a prediction is open, the playhead stays at the first request and nothing later is shown. */
  get isVeiled(): boolean {
    return this.options.isVeiled();
  }

  /** Takes the trace of a new run, and stays at the corresponding step. */
  load(trace: Trace): void {
    const index = new TraceIndex(trace);
    const stillFolded = this.#folded.flatMap((span) => {
      const match = correspondingStep(span, this.index, index);
      return match.kind === span.kind ? [match] : [];
    });
    this.index = index;
    this.#folded = stillFolded;
    this.#standAt(correspondingStep(this.#anchor.event, this.#anchor.index, index));
  }

  /** Goes back to the first request, also when the run is veiled. */
  rewind(): void {
    this.pause();
    this.#anchor = { event: this.index.opening ?? this.event, index: this.index };
    this.#standAt(this.#anchor.event);
  }

  goTo(id: EventId): void {
    this.pause();
    this.#move(this.index.event(id), true);
  }

  goToPosition(position: number): void {
    this.pause();
    const step = this.steps[position];
    if (step) this.#move(step, false);
  }

  stepBy(distance: number): void {
    this.goToPosition(this.position + distance);
  }

  setFilter(filter: StepFilter): void {
    this.filter = filter;
    this.#pinned = null;
    this.#standAt(this.event);
  }

  isFolded(span: TraceEvent): boolean {
    return this.#folded.includes(span);
  }

  toggleFold(span: TraceEvent): void {
    if (this.index.spansAround(this.event).includes(span)) this.#move(span, false);
    this.#folded = this.isFolded(span)
      ? this.#folded.filter((other) => other !== span)
      : [...this.#folded, span];
  }

  play(): void {
    if (this.position === this.steps.length - 1) this.goToPosition(this.steps.findIndex(isKind('request')));
    this.pause();
    this.isPlaying = true;
    this.#timer = setInterval(() => {
      const next = this.steps[this.position + 1];
      if (next) this.#move(next, false);
      if (this.position === this.steps.length - 1) this.pause();
    }, PLAY_INTERVAL_MS);
  }

  pause(): void {
    clearInterval(this.#timer);
    this.isPlaying = false;
  }

  #move(event: TraceEvent, byLink: boolean): void {
    if (this.isVeiled) return;
    this.#anchor = { event, index: this.index };
    this.#standAt(event);
    this.options.onMove(event, byLink);
  }

  #standAt(event: TraceEvent): void {
    const spans = this.index.spansAround(event);
    if (spans.some((span) => this.isFolded(span)))
      this.#folded = this.#folded.filter((span) => !spans.includes(span));
    if (!this.steps.includes(event)) this.#pinned = event;
    this.event = event;
  }
}
