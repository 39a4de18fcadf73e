/** Every run starts at this moment: 2026-01-15 09:00 UTC. */
export const START_OF_RUN = Date.UTC(2026, 0, 15, 9);

/** The run's own time, which moves only when the program sleeps or talks to the database. */
export class Clock {
  private time: number = START_OF_RUN;

  now(): number {
    return this.time;
  }

  advance(milliseconds: number): void {
    this.time += milliseconds;
  }
}
