import type { ValueImages } from '../context/value-images.ts';
import type { LocalVariable, Value } from '../groovy/index.ts';
import type { EventId, TraceEvent } from '../trace/events.ts';
import type { VariableImage } from '../trace/variables.ts';

/**
 * Pictures the variables at one step. A run always goes the same way, so they are found by playing it again,
 * and no trace has to carry them for every step.
 */
export class VariableWatch {
  variables: readonly VariableImage[] = [];
  private readonly byThread: Map<number, Map<LocalVariable, Value>> = new Map();

  constructor(private readonly step: EventId) {}

  assign(thread: number, variable: LocalVariable, value: Value): void {
    this.byThread.set(thread, (this.byThread.get(thread) ?? new Map()).set(variable, value));
  }

  see(event: TraceEvent, images: ValueImages): void {
    if (event.kind === 'request' || event.kind === 'test') this.byThread.delete(event.thread);
    const values = this.byThread.get(event.thread) ?? [];
    // A thread's closure sees the variables around it.
    if (event.kind === 'thread' && event.step.is === 'start')
      this.byThread.set(event.step.started, new Map(values));
    if (event.id !== this.step) return;
    this.variables = [...values].map(([{ name, scope }, value]) => ({
      name,
      scope,
      value: images.of(value),
    }));
  }
}
