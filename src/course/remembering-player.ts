import type { Project, RunOptions, RunResult } from '../../runtime/app/index.ts';
import type { Player } from './record.ts';

/** A run is a pure function, so after an edit only the lessons that it touched have to be played again. */
export class RememberingPlayer implements Player {
  #earlier = new Map<string, RunResult>();
  #used = new Map<string, RunResult>();

  constructor(private readonly player: Player) {}

  run(project: Project, options?: RunOptions): RunResult {
    const key = JSON.stringify([project, options]);
    const result = this.#used.get(key) ?? this.#earlier.get(key) ?? this.player.run(project, options);
    this.#used.set(key, result);
    return result;
  }

  /** Drops the runs that nobody has asked for since the last call. */
  forgetUnused(): void {
    this.#earlier = this.#used;
    this.#used = new Map();
  }
}
