/** Every run starts at this moment: 2026-01-15 09:00 UTC. */
export const START_OF_RUN = Date.UTC(2026, 0, 15, 9);

export interface Timer {
  readonly due: number;
  /** Nobody waits for it, as with a scheduled job: it fires only when time passes for another reason. */
  readonly isBackground: boolean;
  fire(): void;
}

/** The run's own time, which moves only when the program sleeps, waits or talks to the database. */
export class Clock {
  private time: number = START_OF_RUN;
  /** The earliest first; of two that are due together, the older. */
  private readonly timers: Timer[] = [];

  now(): number {
    return this.time;
  }

  get nextTimer(): Timer | undefined {
    return this.timers[0];
  }

  /** Some thread is waiting for a time-out. */
  get isAwaited(): boolean {
    return this.timers.some(({ isBackground }) => !isBackground);
  }

  /** The time that a statement takes. Timers that it passes fire at the next `advanceTo`. */
  tick(): void {
    this.time++;
  }

  advanceTo(moment: number): void {
    for (let timer = this.nextTimer; timer && timer.due <= moment; timer = this.nextTimer) {
      this.timers.shift();
      this.time = Math.max(this.time, timer.due);
      timer.fire();
    }
    this.time = Math.max(this.time, moment);
  }

  after(milliseconds: number, fire: () => void, isBackground: boolean = false): Timer {
    const timer = { due: this.time + Math.max(0, milliseconds), isBackground, fire };
    this.timers.splice(this.timers.findLastIndex(({ due }) => due <= timer.due) + 1, 0, timer);
    return timer;
  }

  cancel(timer: Timer): void {
    const index = this.timers.indexOf(timer);
    if (index >= 0) this.timers.splice(index, 1);
  }
}
